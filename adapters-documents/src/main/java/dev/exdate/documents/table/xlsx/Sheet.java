package dev.exdate.documents.table.xlsx;

import dev.exdate.documents.notice.draft.Rows;
import dev.exdate.documents.table.grid.Grid;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.refusal.Fault;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One worksheet, readable while its workbook is open. */
public record Sheet(Workbook workbook, String part, String name, String state) implements Grid {
    private static final int MOST_NAMED = 20;

    public boolean hidden() {
        return state.equals("hidden") || veryHidden();
    }

    /** Excel does not offer to show such a sheet. */
    boolean veryHidden() {
        return state.equals("veryHidden");
    }

    @Override
    public Rows open() {
        return workbook.rows(part, null);
    }

    @Override
    public boolean countsFrom1904() {
        return workbook.countsFrom1904();
    }

    @Override
    public Optional<FileOptions.DecimalMark> usualDecimalMark() {
        return Optional.empty();
    }

    /** The sheet with that name, in any letter case. */
    public static Optional<Sheet> named(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** The first sheets' names, for a message. */
    public static String names(List<Sheet> sheets) {
        return sheets.stream()
                .limit(MOST_NAMED)
                .map(sheet -> "\"" + Fault.shorten(sheet.name()) + "\"")
                .collect(Collectors.joining(", "));
    }
}
