package dev.exdate.documents.table.xlsx;

import dev.exdate.documents.table.grid.CellType;
import dev.exdate.documents.table.grid.Row;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes the cells of a row again, each as what it was or as its replacement. */
record CellCopy(SheetWriter target, boolean countsFrom1904) {
    private static final Pattern PLAIN_DECIMAL = Pattern.compile("-?\\d{1,40}(?:\\.\\d{1,40})?");
    private static final Set<String> ERRORS = Set.of("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!");
    private static final BigDecimal DAYS_BEFORE_1904 = BigDecimal.valueOf(1462);
    private static final BigDecimal SECONDS_A_DAY = BigDecimal.valueOf(86_400);

    void write(int index, Row row, List<StoredCell> cells, Map<Integer, String> replacements) {
        for (StoredCell cell : cells) {
            String replacement = replacements.get(cell.column());
            if (replacement == null) {
                copy(index, cell, row.raw(cell.column()), row.type(cell.column()));
            } else if (isNumber(row, cell.column(), replacement)) {
                BigDecimal number = new BigDecimal(replacement);
                target.number(
                        index,
                        cell.column(),
                        number,
                        Formats.showing(number, cell.style().code()));
            }
        }
        replacements.forEach((column, text) -> {
            if (!text.isEmpty() && !isNumber(row, column, text)) {
                target.text(index, column, text, Formats.ofText(text));
            }
        });
    }

    private static boolean isNumber(Row row, int column, String replacement) {
        return row.type(column) == CellType.NUMBER
                && PLAIN_DECIMAL.matcher(replacement).matches()
                && Formats.fits(new BigDecimal(replacement).stripTrailingZeros());
    }

    private void copy(int index, StoredCell cell, String text, CellType type) {
        int column = cell.column();
        String format = cell.style().code();
        switch (type) {
            case NUMBER -> target.number(index, column, new BigDecimal(cell.value()), format);
            case DATE -> target.number(index, column, from1900(new BigDecimal(cell.value()), format), format);
            case ERROR -> target.error(index, column, ERRORS.contains(text) ? text : "#N/A");
            default -> {
                if (cell.type().equals("b")) {
                    target.truth(index, column, text.equals("TRUE"));
                } else if (!cell.type().equals("d") || !copyIsoDate(index, cell)) {
                    target.text(index, column, text, type == CellType.LITERAL ? Formats.LITERAL : format);
                }
            }
        }
    }

    // fastexcel always counts from 1900. A time of day or a duration is the same in both systems.
    private BigDecimal from1900(BigDecimal serial, String format) {
        boolean isDay = countsFrom1904 && serial.compareTo(BigDecimal.ONE) >= 0 && !Formats.isDuration(format);
        return isDay ? serial.add(DAYS_BEFORE_1904) : serial;
    }

    /** False if the value has no serial number, and must stay text. */
    private boolean copyIsoDate(int index, StoredCell cell) {
        LocalDateTime time;
        try {
            time = LocalDateTime.parse(cell.value().contains("T") ? cell.value() : cell.value() + "T00:00");
        } catch (DateTimeParseException other) {
            return false;
        }
        if (!Formats.fits(time.toLocalDate())) {
            return false;
        }
        long seconds =
                Duration.between(Formats.SERIAL_ZERO.atStartOfDay(), time).toSeconds();
        target.number(
                index,
                cell.column(),
                BigDecimal.valueOf(seconds).divide(SECONDS_A_DAY, MathContext.DECIMAL64),
                cell.style().date() ? cell.style().code() : Formats.DATE);
        return true;
    }
}
