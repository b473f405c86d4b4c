package dev.exdate.persistence.load;

import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.statement.ColumnMapping;
import dev.exdate.domain.internal.statement.SourceMapping;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The sources' mappings in PostgreSQL, an entry to a line. */
@Singleton
class PostgresSourceMappings implements SourceMapping.Store {
    private final Sql sql;

    PostgresSourceMappings(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<SourceMapping> all() {
        return sql.list(
                "select source, columns, products from source_mapping order by source",
                row -> new SourceMapping(
                        row.getString(1),
                        row.getString(2).isEmpty() ? ColumnMapping.NONE : ColumnMapping.parse(row.getString(2)),
                        products(row.getString(3))));
    }

    @Override
    public void save(SourceMapping mapping) {
        sql.update(
                "insert into source_mapping values (?, ?, ?) on conflict (source) do update set columns = excluded.columns, products = excluded.products",
                mapping.source(),
                mapping.columns().join("\n"),
                mapping.products().entrySet().stream()
                        .map(entry -> entry.getValue() + "=" + entry.getKey())
                        .collect(Collectors.joining("\n")));
    }

    // The code stands first, since a name may contain any character.
    private static Map<String, ProductCode> products(String text) {
        return text.lines()
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(entry -> entry[1], entry -> new ProductCode(entry[0])));
    }
}
