package dev.exdate.documents.table.xlsx;

import dev.exdate.documents.table.grid.Padding;
import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Worksheet;

/** Streams one sheet through fastexcel, from the top down. Text is inline, since shared text would stay in the heap. */
final class SheetWriter {
    private static final int COLUMN_WIDTH = 20;
    private static final int MOST_PENDING_BYTES = 256 * 1024;
    private static final int CELL_BYTES = 64;

    private final Worksheet sheet;
    private final List<Run> runs = new ArrayList<>();
    private long pendingBytes;

    /** Cells below each other with one format. Setting a format takes fastexcel far longer than setting a value. */
    private static final class Run {
        String format = Formats.GENERAL;
        int top;
        int next;
    }

    SheetWriter(Worksheet sheet) {
        this.sheet = sheet;
    }

    static org.dhatim.fastexcel.Workbook workbook(OutputStream out) {
        org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(out, "Exdate", null);
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        return workbook;
    }

    void text(int row, int column, String value, String format) {
        if (value.length() > Row.LONGEST_CELL) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    "CELL_TOO_LONG",
                    "A text has more than the " + Row.LONGEST_CELL
                            + " characters that a workbook's cell holds. Ask for CSV.");
        }
        String text = Escapes.encode(value);
        if (Padding.strip(text).length() == text.length()) {
            sheet.inlineString(row, column, text);
        } else {
            // Only in rich text does fastexcel ask Excel to keep the blanks at either end.
            sheet.inlineString(row, column, RichText.builder().run(text).end().build());
        }
        pendingBytes += text.length();
        added(row, column, format);
    }

    void number(int row, int column, BigDecimal value, String format) {
        sheet.value(row, column, value);
        added(row, column, format);
    }

    void truth(int row, int column, boolean value) {
        sheet.value(row, column, value);
        added(row, column, Formats.GENERAL);
    }

    /** fastexcel has no error cells, so an error such as {@code #N/A} is a formula of just that constant. */
    void error(int row, int column, String constant) {
        sheet.formula(row, column, constant);
        added(row, column, Formats.GENERAL);
    }

    void endRow() throws IOException {
        pendingBytes += (long) Integer.BYTES * runs.size();
        if (pendingBytes > MOST_PENDING_BYTES) {
            endRuns();
            sheet.flush();
            pendingBytes = 0;
        }
    }

    void finish() throws IOException {
        endRuns();
        sheet.finish();
    }

    private void added(int row, int column, String format) {
        pendingBytes += CELL_BYTES;
        while (runs.size() <= column) {
            sheet.width(runs.size(), COLUMN_WIDTH);
            runs.add(new Run());
        }
        Run run = runs.get(column);
        if (run.next != row || !run.format.equals(format)) {
            endRun(column);
            run.format = format;
            run.top = row;
        }
        run.next = row + 1;
    }

    private void endRuns() {
        for (int column = 0; column < runs.size(); column++) {
            endRun(column);
        }
    }

    private void endRun(int column) {
        Run run = runs.get(column);
        if (run.top < run.next && !run.format.equals(Formats.GENERAL)) {
            sheet.range(run.top, column, run.next - 1, column)
                    .style()
                    .format(run.format)
                    .set();
        }
        run.top = run.next;
    }
}
