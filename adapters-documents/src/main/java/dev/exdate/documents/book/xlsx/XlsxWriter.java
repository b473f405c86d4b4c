package dev.exdate.documents.book.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.documents.book.grid.GridWriter;
import dev.exdate.documents.book.grid.Row;
import dev.exdate.documents.book.grid.TextGuard;
import dev.exdate.domain.book.TableWriter.Cells;
import dev.exdate.domain.refusal.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a table as a workbook. Text is inline, so nothing grows with the rows; a full sheet goes on in the next. */
public final class XlsxWriter implements GridWriter {
    private static final int CHUNK = 64 * 1024;
    /** Excel allows 31 characters, and a continuation needs some. */
    private static final int LONGEST_TITLE = 20;

    private static final int LETTERS = 26;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private final ZipOutputStream zip;
    private final String title;
    private final List<String> columns;
    private final int rowsPerSheet;
    private final List<String> sheetNames = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();
    private int rowsWritten;
    private int column;

    /** The rows of a sheet include its header. */
    public XlsxWriter(OutputStream out, String title, List<String> columns, int rowsPerSheet) {
        zip = new ZipOutputStream(new BufferedOutputStream(out, CHUNK) {
            @Override
            public void close() throws IOException {
                flush();
            }
        });
        zip.setLevel(Deflater.BEST_SPEED);
        String name = title.replaceAll("[^\\p{L}\\p{N}._-]+", " ").strip();
        this.title = name.isEmpty()
                ? "table"
                : name.substring(0, Math.min(name.length(), LONGEST_TITLE)).strip();
        this.columns = List.copyOf(columns);
        this.rowsPerSheet = rowsPerSheet;
        startSheet();
    }

    @Override
    public Cells text(@Nullable String value) {
        return value == null || value.isEmpty()
                ? skip()
                : text(value, TextGuard.isNeeded(value) ? Skeleton.LITERAL : Skeleton.TEXT);
    }

    /** A number with more digits than a spreadsheet keeps is written as text, with all of them. */
    @Override
    public Cells number(@Nullable BigDecimal value) {
        if (value == null) {
            return skip();
        }
        BigDecimal plain = value.scale() < 0 ? value.setScale(0) : value;
        if (plain.precision() > SheetRows.FAITHFUL.getPrecision() || plain.scale() > Skeleton.MOST_DECIMALS) {
            return text(plain.toPlainString(), Skeleton.TEXT);
        }
        startCell(Skeleton.WHOLE_NUMBER + plain.scale())
                .append("><v>")
                .append(plain.toPlainString())
                .append("</v></c>");
        return this;
    }

    @Override
    public Cells date(@Nullable LocalDate value) {
        if (value == null) {
            return skip();
        }
        if (value.getYear() <= 1900 || value.getYear() > 9999) {
            return text(value.toString());
        }
        startCell(Skeleton.DATE)
                .append("><v>")
                .append(ChronoUnit.DAYS.between(SERIAL_ZERO, value))
                .append("</v></c>");
        return this;
    }

    @Override
    public void endRow() {
        startRowIfNeeded();
        pending.append("</row>");
        column = 0;
        rowsWritten++;
        if (pending.length() >= CHUNK) {
            send();
        }
    }

    @Override
    public void finish() {
        endSheet();
        for (Skeleton.Part part : Skeleton.parts(sheetNames)) {
            startPart(part.name());
            pending.append(part.xml());
            send();
        }
        try {
            zip.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Cells text(String value, int style) {
        if (value.length() > Row.LONGEST_CELL) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    "CELL_TOO_LONG",
                    "A text has more than the " + Row.LONGEST_CELL
                            + " characters that a workbook's cell holds. Ask for CSV.");
        }
        startCell(style)
                .append(" t=\"inlineStr\"><is>")
                .append(style == Skeleton.LITERAL ? "<t xml:space=\"preserve\">" : "<t>");
        Escapes.encode(value, pending);
        pending.append("</t></is></c>");
        return this;
    }

    private Cells skip() {
        startRowIfNeeded();
        column++;
        return this;
    }

    private StringBuilder startCell(int style) {
        startRowIfNeeded();
        pending.append("<c r=\"");
        appendLetters(column++);
        return pending.append(rowsWritten + 1).append("\" s=\"").append(style).append('"');
    }

    private void appendLetters(int index) {
        if (index >= LETTERS) {
            appendLetters(index / LETTERS - 1);
        }
        pending.append((char) ('A' + index % LETTERS));
    }

    private void startRowIfNeeded() {
        if (column == 0) {
            if (rowsWritten == rowsPerSheet) {
                endSheet();
                startSheet();
            }
            pending.append("<row r=\"").append(rowsWritten + 1).append("\">");
        }
    }

    private void startSheet() {
        int number = sheetNames.size() + 1;
        sheetNames.add(number == 1 ? title : Workbook.continuation(title, number));
        startPart(Skeleton.sheetPart(number));
        pending.append("<worksheet xmlns=\"" + Skeleton.MAIN + "\"><sheetViews><sheetView workbookViewId=\"0\">")
                .append(
                        "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews>")
                .append("<cols><col min=\"1\" max=\"" + Math.max(1, columns.size())
                        + "\" width=\"20\" customWidth=\"1\"/></cols><sheetData>");
        rowsWritten = 0;
        columns.forEach(heading -> text(heading, Skeleton.HEADING));
        endRow();
    }

    private void endSheet() {
        pending.append("</sheetData></worksheet>");
        send();
    }

    private void startPart(String name) {
        ZipEntry entry = new ZipEntry(name);
        // A fixed time, so that the same table gives the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        try {
            zip.putNextEntry(entry);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        pending.append(Skeleton.PROLOG);
    }

    private void send() {
        try {
            zip.write(pending.toString().getBytes(UTF_8));
            pending.setLength(0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
