package dev.exdate.documents.book.xlsx;

import dev.exdate.documents.book.grid.Grid;
import dev.exdate.documents.notice.draft.Rows;
import dev.exdate.domain.book.FileOptions;
import java.util.Optional;

/** One worksheet, readable while its workbook is open. */
public record Sheet(Workbook workbook, String part, String name, String state) implements Grid {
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
}
