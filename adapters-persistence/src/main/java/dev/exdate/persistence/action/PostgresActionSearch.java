package dev.exdate.persistence.action;

import dev.exdate.domain.internal.search.ActionSearch;
import dev.exdate.domain.storage.Page;
import dev.exdate.persistence.sql.Cursor;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Searches the actions' keys, their companies and their documents. */
@Singleton
class PostgresActionSearch implements ActionSearch {
    private static final String QUERY = """
            select id, seq from action where seq < ? and (
              id in (select action_id from action_key where key = any(?) or (key like 'isin:__:%' and substr(key, 9) = ?)
                or (? <> '' and key like 'name:%' and strpos(substr(key, 6), ?) > 0))
              or strpos(lower(substring(revision from '"company":"([^"]*)"')), lower(?)) > 0
              or id in (select action_id from document where ? <> '' and reading ~ ?))
            order by seq desc limit ?""";

    private final Sql sql;

    private record Hit(UUID id, long seq) {}

    PostgresActionSearch(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Page<UUID> find(String text, Set<String> codes, Page.Request page) {
        String capitals = text.toUpperCase(Locale.ROOT);
        List<String> keys = Stream.concat(Stream.of(capitals), codes.stream())
                .flatMap(code -> Stream.of("isin:" + code, "product:" + code))
                .toList();
        // A name's key has no accents, spaces or punctuation.
        String name = Normalizer.normalize(text, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
        // A reading is stored as JSON, where a line's end is a backslash and a letter.
        String ticker = capitals.matches("[A-Z0-9][A-Z0-9.]{1,11}")
                ? "([^\\w\"]|\\\\[nt])" + capitals.replace(".", "[.]") + "\\W"
                : "";
        List<Hit> hits = sql.list(
                QUERY,
                row -> new Hit(row.getObject(1, UUID.class), row.getLong(2)),
                Cursor.of(page, Long.MAX_VALUE).number(0),
                keys,
                capitals,
                name,
                name,
                text,
                ticker,
                ticker,
                page.limit() + 1);
        return Cursor.page(hits, page, hit -> List.of(hit.seq())).map(Hit::id);
    }
}
