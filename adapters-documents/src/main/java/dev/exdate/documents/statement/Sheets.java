package dev.exdate.documents.statement;

import dev.exdate.documents.table.xlsx.Sheet;
import dev.exdate.documents.table.xlsx.Workbook;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the worksheets of a statement. Two that both list positions may be two days, so the user must name them. */
final class Sheets {

    private Sheets() {}

    static List<Sheet> choose(List<Sheet> sheets, @Nullable String wanted, Function<Scan.Visitor, Scan> scans)
            throws IOException {
        List<Sheet> chosen = new ArrayList<>();
        if (wanted != null) {
            for (String name :
                    Sheet.named(sheets, wanted).isPresent() ? List.of(wanted) : List.of(wanted.split(",", -1))) {
                chosen.add(Sheet.named(sheets, name)
                        .orElseThrow(() -> Refusal.invalid(
                                "UNKNOWN_SHEET",
                                name,
                                "There is no sheet \"" + Fault.shorten(name) + "\". Choose one of "
                                        + Sheet.names(sheets) + " with --sheet.")));
            }
            return chosen.stream().distinct().toList();
        }
        List<Sheet> visible = sheets.stream().filter(sheet -> !sheet.hidden()).toList();
        for (Sheet sheet : visible) {
            if (!Titles.opensOtherSection(sheet.name()) && hasTable(sheet, scans)) {
                chosen.add(sheet);
            }
        }
        if (IntStream.range(1, chosen.size())
                .anyMatch(part -> !chosen.get(part)
                        .name()
                        .equals(Workbook.continuation(chosen.get(0).name(), part + 1)))) {
            throw Refusal.invalid(
                    "AMBIGUOUS_SHEET",
                    null,
                    "The sheets " + Sheet.names(chosen)
                            + " all list positions. Choose one with --sheet NAME, or several with --sheet \"NAME,NAME\".");
        }
        // Reading them all gives the refusal that shows the best header.
        return chosen.isEmpty() ? visible : chosen;
    }

    private static boolean hasTable(Sheet sheet, Function<Scan.Visitor, Scan> scans) throws IOException {
        AtomicBoolean found = new AtomicBoolean();
        scans.apply(cells -> found.getAndSet(true)).walk(sheet);
        return found.get();
    }
}
