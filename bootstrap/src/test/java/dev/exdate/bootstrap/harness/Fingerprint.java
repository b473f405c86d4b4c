package dev.exdate.bootstrap.harness;

import java.util.List;
import java.util.stream.Stream;

/** Sums of hashes that stand for whole tables, leaving out the ids and times that differ from run to run. */
public final class Fingerprint {
    private static final List<String> BOOK = List.of(
            "select * from contract",
            "select series_id, account, longs, shorts from position",
            "select * from book_order");
    private static final List<String> JOURNAL = List.of(
            "select kind, action_id, ratio, summary from cause",
            "select action_id, to_jsonb(j) - 'cause_id' from contract_journal j join cause on id = cause_id",
            "select action_id, p.series_id, account, long_before, short_before, long_after, short_after from contract_journal j join cause on id = cause_id, positions_changed(j.series_id, j.cause_id) p",
            "select action_id, order_id from order_journal join cause on id = cause_id",
            "select action_id, series_id, account, amount from cash join cause on id = cause_id",
            "select id, status from action");

    private Fingerprint() {}

    public static List<String> ofBook(Postgres database) {
        return BOOK.stream().map(query -> of(database, query)).toList();
    }

    public static List<String> ofBookAndJournal(Postgres database) {
        return Stream.concat(BOOK.stream(), JOURNAL.stream())
                .map(query -> of(database, query))
                .toList();
    }

    public static String of(Postgres database, String query) {
        return query + ": "
                + database.query("select count(*) || ' rows, ' || coalesce(sum(hashtextextended(t::text, 0)), 0) from ("
                                + query + ") t")
                        .get(0);
    }
}
