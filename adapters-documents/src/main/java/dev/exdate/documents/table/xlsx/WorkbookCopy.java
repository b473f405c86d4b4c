package dev.exdate.documents.table.xlsx;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.refusal.Fault;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;

/** Streams a workbook's rows through an edit into a new workbook. */
final class WorkbookCopy {
    private static final List<Map<Integer, String>> UNCHANGED = List.of(Map.of());
    /** fastexcel keeps a few bytes for each row of each sheet, blank or not, until the workbook is complete. */
    private static final long MOST_ROWS = 16L * Workbook.SHEET_ROWS;

    private final Workbook source;
    private final RowEdit edit;
    private long rowsOfEarlierSheets;

    WorkbookCopy(Workbook source, RowEdit edit) {
        this.source = source;
        this.edit = edit;
    }

    void writeTo(OutputStream out) throws IOException {
        if (source.sheets().isEmpty()) {
            throw Refusals.damaged("it has no worksheet");
        }
        OutputStream buffered = new BufferedOutputStream(out);
        org.dhatim.fastexcel.Workbook copy = SheetWriter.workbook(buffered);
        boolean visibleSeen = false;
        for (Sheet sheet : source.sheets()) {
            Worksheet target = copy.newWorksheet(Escapes.encode(sheet.name()));
            if (sheet.hidden()) {
                target.setVisibilityState(sheet.veryHidden() ? VisibilityState.VERY_HIDDEN : VisibilityState.HIDDEN);
            } else if (!visibleSeen) {
                visibleSeen = true;
                target.keepInActiveTab();
            }
            copyRows(sheet, new SheetWriter(target));
        }
        copy.finish();
        buffered.flush();
    }

    private void copyRows(Sheet sheet, SheetWriter target) throws IOException {
        CellCopy cells = new CellCopy(target, sheet.countsFrom1904());
        List<StoredCell> stored = new ArrayList<>();
        Row row = new Row();
        long shift = 0;
        long written = 0;
        try (SheetRows rows = source.rows(sheet.part(), stored::add)) {
            while (rows.next(row)) {
                List<Map<Integer, String>> versions = requireNonNullElse(edit.rowsFor(sheet, row), UNCHANGED);
                long line = row.line() + shift;
                for (Map<Integer, String> replacements : versions) {
                    // Formatting alone can take empty rows down to the last line, and they need no room.
                    if (!stored.isEmpty() || !replacements.isEmpty()) {
                        checkRoom(sheet, line);
                        cells.write((int) line - 1, row, stored, replacements);
                        target.endRow();
                        written = line;
                    }
                    line++;
                }
                shift += versions.size() - 1;
                stored.clear();
            }
        }
        target.finish();
        rowsOfEarlierSheets += written;
    }

    private void checkRoom(Sheet sheet, long line) {
        if (line > Workbook.SHEET_ROWS) {
            throw Refusals.tooLarge("the sheet \"" + Fault.shorten(sheet.name()) + "\" would have more than the "
                    + Workbook.SHEET_ROWS + " rows that Excel allows");
        }
        if (rowsOfEarlierSheets + line > MOST_ROWS) {
            throw Refusals.tooLarge("its sheets have more than " + MOST_ROWS + " rows in all");
        }
    }
}
