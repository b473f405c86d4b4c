package dev.exdate.documents.book;

import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.xlsx.Sheet;
import dev.exdate.documents.table.xlsx.Workbook;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the worksheet that holds a kind of file, with the sheets that continue it. */
record SheetChoice(Layout layout, List<Sheet> sheets) {

    private static final String OPTION = " with sheet=NAME (--sheet on the command line).";

    List<Sheet> choose(@Nullable String wanted) throws IOException {
        Sheet first = wanted == null
                ? byHeader()
                : Sheet.named(sheets, wanted)
                        .orElseThrow(() -> Refusal.invalid(
                                "UNKNOWN_SHEET",
                                wanted,
                                "There is no sheet \"" + Fault.shorten(wanted) + "\". Choose one of "
                                        + Sheet.names(sheets) + OPTION));
        return withContinuations(first);
    }

    private Sheet byHeader() throws IOException {
        List<Sheet> fitting = new ArrayList<>();
        Set<Sheet> continuations = new HashSet<>();
        Sheet closest = null;
        int mostColumns = -1;
        for (Sheet sheet : sheets) {
            if (sheet.hidden() || continuations.contains(sheet)) {
                continue;
            }
            continuations.addAll(withContinuations(sheet));
            try (Grid.Rows rows = sheet.open()) {
                Header header = Header.find(layout, rows);
                if (header.isComplete()) {
                    fitting.add(sheet);
                } else if (header.columnCount() > mostColumns) {
                    mostColumns = header.columnCount();
                    closest = sheet;
                }
            }
        }
        if (fitting.size() > 1) {
            throw Refusal.invalid(
                    "AMBIGUOUS_SHEET",
                    null,
                    "The sheets " + Sheet.names(fitting) + " all hold "
                            + layout.kind().label() + ". Choose one" + OPTION);
        }
        // Reading the closest sheet gives the refusal that names its missing columns.
        Sheet chosen = fitting.isEmpty() ? closest : fitting.get(0);
        if (chosen == null) {
            throw Refusal.invalid(
                    "UNKNOWN_SHEET", null, "No sheet is visible. Choose one of " + Sheet.names(sheets) + OPTION);
        }
        return chosen;
    }

    private List<Sheet> withContinuations(Sheet first) {
        List<Sheet> parts = new ArrayList<>();
        Optional<Sheet> next = Optional.of(first);
        while (next.isPresent()) {
            parts.add(next.get());
            next = Sheet.named(sheets, Workbook.continuation(first.name(), parts.size() + 1));
        }
        return parts;
    }
}
