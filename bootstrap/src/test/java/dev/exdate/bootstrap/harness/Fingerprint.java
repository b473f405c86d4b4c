package dev.exdate.bootstrap.harness;

import java.util.List;

/** Sums of hashes that stand for whole tables, leaving out the ids and times that differ from run to run. */
public final class Fingerprint {
    private static final List<String> BOOK_AND_JOURNAL = List.of(
            "select * from position_fact",
            "select * from order_fact",
            "select kind, action_id, ratio, summary from cause",
            "select action_id, to_jsonb(j) - 'cause_id' from contract_journal j join cause on id = cause_id",
            "select action_id, series_id, factor, twin_of from position_step join cause on id = booking",
            "select action_id, positions from applied_position join cause on id = cause_id",
            "select action_id, order_id from order_journal join cause on id = cause_id",
            "select action_id, series_id, account, amount from cash join cause on id = cause_id",
            "select action_id from undelivered join cause on id = cause_id",
            "select id, status from action");

    private Fingerprint() {}

    public static List<String> ofBookAndJournal(Postgres database) {
        return BOOK_AND_JOURNAL.stream().map(query -> of(database, query)).toList();
    }

    public static String of(Postgres database, String query) {
        return query + ": "
                + database.query("select count(*) || ' rows, ' || coalesce(sum(hashtextextended(t::text, 0)), 0) from ("
                                + query + ") t")
                        .get(0);
    }
}
