package dev.exdate.persistence.event;

import dev.exdate.persistence.journal.ChangeRows;

/**
 * The queries that turn one cause's journal into events. Each takes the cause's id, sees its row as {@code this}, and
 * gives {@code n} (their order), {@code subject} and {@code data}.
 */
enum BookEvents {
    CONTRACTS("dev.exdate.contract.adjusted", """
            select row_number() over (order by j.series_id) as n, j.series_id as subject, json_build_object(%s,
              'seriesId', j.series_id, 'twinOf', j.twin_of, 'positionFactor', j.position_factor::text,
              'before', case when b.series_id is not null then %s end,
              'after', case when not j.removed then %s end) as data
            from this, %s where j.cause_id = ?""".formatted(
                    Parts.CAUSE, Parts.contract("b"), Parts.contract("j"), ChangeRows.WITH_BEFORE)),
    POSITIONS("dev.exdate.positions.adjusted", Parts.batches("positions", "\"seriesId\", account", """
            select account, p.series_id as "seriesId", coalesce(long_before, 0)::text as "longBefore", coalesce(short_before, 0)::text as "shortBefore",
                   coalesce(long_after, 0)::text as "longAfter", coalesce(short_after, 0)::text as "shortAfter"
            from contract_journal j, positions_changed(j.series_id, j.cause_id) p where j.cause_id = ?""")),
    ORDERS("dev.exdate.orders.cancelled", Parts.batches("orders", "\"orderId\"", """
            select order_id as "orderId", account, series_id as "seriesId" from order_journal where cause_id = ?""")),
    // A booking's margin comes later, with an outbox row of its own; a reversal takes all its cash back at once.
    CASH(
            "dev.exdate.cash.booked",
            Parts.cash("(cash.kind <> 'VARIATION_MARGIN' or (select kind from this) = 'REVERSAL')")),
    MARGIN("dev.exdate.cash.booked", Parts.cash("cash.kind = 'VARIATION_MARGIN'"));

    final String type;
    final String query;

    BookEvents(String type, String query) {
        this.type = type;
        this.query = query;
    }

    private static final class Parts {
        static final String CAUSE =
                "'cause', this.kind, 'actionId', this.action_id, 'effectiveDate', this.effective_date, 'ratio', this.ratio::text";
        static final int BATCH = 500;

        static String contract(String alias) {
            return """
                    json_build_object('venue', @.venue, 'product', @.product, 'underlyingIsin', @.underlying_isin, 'expiry', @.expiry,
                      'contractSize', @.contract_size::text, 'strike', @.strike::text, 'version', @.version, 'status', @.status,
                      'referencePrice', @.reference_price::text, 'basket', @.basket)""".replace("@", alias);
        }

        static String cash(String which) {
            return batches("cash", "\"seriesId\", account, kind", """
                    select account, series_id as "seriesId", kind, json_build_object('amount', amount::text, 'currency', currency) as amount, value_date as "valueDate"
                    from cash where cause_id = ? and\s""" + which);
        }

        // Whole rows become JSON much faster than one json_build_object for each.
        static String batches(String name, String order, String items) {
            return """
                    select n, null as subject, json_build_object(%s, 'batch', n, 'batches', count(*) over (), '%s', items) as data
                    from this, (select (place - 1) / %d + 1 as n, array_to_json(array_agg(item order by place)) as items
                                from (select row_number() over (order by %s) as place, item from (%s) item) placed group by 1) batched""".formatted(CAUSE, name, BATCH, order, items);
        }
    }
}
