package dev.exdate.documents.statement;

import dev.exdate.documents.table.FileLimits;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.internal.statement.ColumnMapping;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.StatementReader;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.internal.statement.VenueNames;
import dev.exdate.domain.market.Isin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a statement's text for the products RWC and RWCF and their share, and shows each row in a line. */
final class Statements implements StatementScope {
    static final String SHARE = "DE0099006065";

    final List<String> rows = new ArrayList<>();
    final List<ReportedContract> contracts = new ArrayList<>();
    final StatementReader.Read read;

    Statements(Path file, StatementOptions options) {
        read = new StatementFiles(FileLimits.DEFAULT, lines -> {}).read(file, options, this, row -> {
            contracts.add(row.contract());
            rows.add(row.account() + " " + row.contract().name() + " +" + row.longs() + " -" + row.shorts()
                    + (row.lot() ? " lot" : ""));
        });
    }

    static Statements of(Path folder, String text) throws IOException {
        return of(folder, text, StatementOptions.NONE);
    }

    static Statements of(Path folder, String text, StatementOptions options) throws IOException {
        return new Statements(Files.writeString(folder.resolve("statement.csv"), text), options);
    }

    static StatementOptions columns(String mapping) {
        return new StatementOptions(FileOptions.NONE, ColumnMapping.parse(mapping), null, null, Map.of());
    }

    @Override
    public boolean names(String word) {
        return List.of("RWC", "RWCF", SHARE).contains(word);
    }

    @Override
    public boolean takes(String venue, String product, @Nullable Isin share) {
        return !VenueNames.isOther(venue);
    }

    @Override
    public LocalDate around() {
        return LocalDate.of(2026, 3, 13);
    }
}
