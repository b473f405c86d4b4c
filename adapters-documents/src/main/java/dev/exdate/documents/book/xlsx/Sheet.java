package dev.exdate.documents.book.xlsx;

import dev.exdate.documents.book.grid.Grid;
import dev.exdate.documents.notice.draft.Rows;
import dev.exdate.domain.book.FileOptions;
import java.util.Optional;

/** One worksheet, readable while its workbook is open. */
public record Sheet(Workbook workbook, String part, String name, boolean hidden) implements Grid {
    @Override
    public Rows open() {
        return workbook.rows(part);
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
