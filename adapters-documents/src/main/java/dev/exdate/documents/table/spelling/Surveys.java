package dev.exdate.documents.table.spelling;

import dev.exdate.documents.table.grid.Grid;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Surveys a file when a cell with two readings first calls for it, and at most once. */
public final class Surveys {
    private static final int FIRST_ROWS = 1000;

    /** Reads a file again from the top. */
    @FunctionalInterface
    public interface Reader {
        void read(Survey survey, long mostRows) throws IOException;
    }

    private final Grid grid;
    private final Reader reader;
    private @Nullable Survey firstRows;
    private @Nullable Survey wholeFile;

    public Surveys(Grid grid, Reader reader) {
        this.grid = grid;
        this.reader = reader;
    }

    Survey firstRows() {
        if (firstRows == null) {
            firstRows = survey(FIRST_ROWS);
        }
        return firstRows;
    }

    Survey wholeFile() {
        if (wholeFile == null) {
            wholeFile = survey(Long.MAX_VALUE);
        }
        return wholeFile;
    }

    private Survey survey(long mostRows) {
        Survey survey = new Survey(grid.usualDecimalMark().orElse(null));
        try {
            reader.read(survey, mostRows);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return survey;
    }
}
