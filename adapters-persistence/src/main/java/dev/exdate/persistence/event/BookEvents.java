package dev.exdate.persistence.event;

import dev.exdate.persistence.journal.ChangeRows;

/** The queries that turn one cause's journal into events: each gives {@code n} (their order), {@code subject} and {@code data}. */
enum BookEvents {
    CONTRACTS("dev.exdate.contract.adjusted", """
            select row_number() over (order by j.series_id) as n, j.series_id as subject, json_build_object(%s,
              'seriesId', j.series_id, 'twinOf', j.twin_of, 'positionFactor', j.position_factor::text,
              'before', case when b.series_id is not null then %s end,
              'after', case when not j.removed then %s end) as data
            from this, %s where j.cause_id = this.id""".formatted(
                    Parts.CAUSE, Parts.contract("b"), Parts.contract("j"), ChangeRows.WITH_BEFORE)),
    POSITIONS("dev.exdate.positions.adjusted", Parts.batches("positions", """
            select row_number() over (order by series_id, account) as place, json_build_object('account', account, 'seriesId', series_id,
              'longBefore', coalesce(long_before, 0)::text, 'shortBefore', coalesce(short_before, 0)::text,
              'longAfter', coalesce(long_after, 0)::text, 'shortAfter', coalesce(short_after, 0)::text) as item
            from contract_journal join position_journal using (series_id, cause_id) where cause_id = (select id from this)""")),
    ORDERS("dev.exdate.orders.cancelled", Parts.batches("orders", """
            select row_number() over (order by order_id) as place, json_build_object('orderId', order_id, 'account', account, 'seriesId', series_id) as item
            from order_journal where cause_id = (select id from this)""")),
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
            return batches("cash", """
                    select row_number() over (order by series_id, account, kind) as place, json_build_object('account', account, 'seriesId', series_id,
                      'kind', kind, 'amount', json_build_object('amount', amount::text, 'currency', currency), 'valueDate', value_date) as item
                    from cash where cause_id = (select id from this) and\s""" + which);
        }

        static String batches(String name, String items) {
            return """
                    select n, null as subject, json_build_object(%s, 'batch', n, 'batches', count(*) over (), '%s', items) as data
                    from this, (select (place - 1) / %d + 1 as n, json_agg(item order by place) as items from (%s) placed group by 1) batched""".formatted(CAUSE, name, BATCH, items);
        }
    }
}
