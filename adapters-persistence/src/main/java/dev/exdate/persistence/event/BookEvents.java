package dev.exdate.persistence.event;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.facts.Lines;
import dev.exdate.persistence.journal.ChangeRows;
import dev.exdate.persistence.journal.EntryReader;
import dev.exdate.persistence.sql.Sql;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one entry of the journal into events. */
final class BookEvents {
    private static final int BATCH = 500;

    private final Sql sql;
    private final Origin entry;
    private final BiConsumer<Made, CharSequence> sink;
    private final String head;

    /** An event's type, and its subject unless that is the share. */
    record Made(String type, @Nullable String subject) {}

    /** Packs the items of one list into events, each of which says how many there are. */
    private final class Batches {
        private final Made made;
        private final String name;
        private final long count;
        private final StringBuilder json = new StringBuilder();
        private long items;

        Batches(String type, String name, long count) {
            this.made = new Made(type, null);
            this.name = name;
            this.count = count;
        }

        void add(Consumer<StringBuilder> item) {
            if (items % BATCH == 0) {
                json.setLength(0);
                json.append(head)
                        .append(",\"batch\":")
                        .append(items / BATCH + 1)
                        .append(",\"batches\":")
                        .append((count + BATCH - 1) / BATCH)
                        .append(",\"")
                        .append(name)
                        .append("\":[");
            } else {
                json.append(',');
            }
            item.accept(json);
            if (++items % BATCH == 0 || items == count) {
                sink.accept(made, json.append("]}"));
            }
        }
    }

    BookEvents(Sql sql, Origin entry, BiConsumer<Made, CharSequence> sink) {
        this.sql = sql;
        this.entry = entry;
        this.sink = sink;
        Cause cause = entry.cause();
        StringBuilder json = field(new StringBuilder(), '{', "cause", cause.kind());
        field(
                field(field(json, ',', "actionId", cause.actionId()), ',', "effectiveDate", cause.effectiveDate()),
                ',',
                "ratio",
                cause.ratio());
        this.head = json.toString();
    }

    // A booking's margin comes later, with an outbox row of its own; a reversal takes all its cash back at once.
    void ofChanges(EntryReader entries) {
        ChangeRows.each(sql, entry.cause().id(), this::contract);
        positions(entries);
        List<BookRow.Order> orders = sql.list(
                "select " + BookRows.ORDER + " from order_journal where cause_id = ? order by order_id",
                BookRows::order,
                entry.cause().id());
        Batches cancelled = new Batches("dev.exdate.orders.cancelled", "orders", orders.size());
        orders.forEach(order -> cancelled.add(json -> field(
                        field(field(json, '{', "orderId", order.orderId()), ',', "account", order.account()),
                        ',',
                        "seriesId",
                        order.series())
                .append('}')));
        cash(entry.cause().kind() == Cause.Kind.REVERSAL ? "true" : "kind <> 'VARIATION_MARGIN'");
    }

    void ofMargin() {
        cash("kind = 'VARIATION_MARGIN'");
    }

    private void contract(ChangeRows.Row row) {
        SeriesChange change = row.change();
        StringBuilder json = new StringBuilder(800).append(head);
        field(
                field(field(json, ',', "seriesId", change.after().seriesId()), ',', "twinOf", change.twinOf()),
                ',',
                "positionFactor",
                change.positionFactor());
        terms(json.append(",\"before\":"), change.before());
        terms(json.append(",\"after\":"), row.removed() ? null : change.after());
        sink.accept(
                new Made(
                        "dev.exdate.contract.adjusted",
                        change.after().seriesId().value()),
                json.append('}'));
    }

    private void positions(EntryReader entries) {
        if (!sql.exists(
                "select from contract_journal where cause_id = any(array(select id from cause where id = ? or follows = ?)) and (position_factor <> 1 or twin_of is not null)",
                entry.booking(),
                entry.booking())) {
            return;
        }
        List<PositionChange> moves = new ArrayList<>();
        entries.eachSeries(entry.cause().id(), entry.booking(), series -> series.moves(moves::add));
        Batches batches = new Batches("dev.exdate.positions.adjusted", "positions", moves.size());
        moves.forEach(move ->
                batches.add(json -> field(field(json, '{', "account", move.account()), ',', "seriesId", move.series())
                        .append(",\"longBefore\":\"")
                        .append(move.longBefore())
                        .append("\",\"shortBefore\":\"")
                        .append(move.shortBefore())
                        .append("\",\"longAfter\":\"")
                        .append(move.longAfter())
                        .append("\",\"shortAfter\":\"")
                        .append(move.shortAfter())
                        .append("\"}")));
    }

    private void cash(String which) {
        String postings = " from cash_posting where cause_id = ? and " + which;
        Batches batches = new Batches(
                "dev.exdate.cash.booked",
                "cash",
                sql.number(
                        "select coalesce(sum(length(nets) - length(replace(nets, ',', '')) + 1), 0)" + postings,
                        entry.cause().id()));
        record Paid(String before, String after, Lines accounts, Lines amounts) {}
        sql.each(
                "select series_id, kind, currency, value_date, array_to_string(accounts::text[], E'\\t') || E'\\t', replace(btrim(amounts, '{}'), ',', E'\\t') || E'\\t'"
                        + postings + " order by series_id, kind",
                row -> new Paid(
                        field(
                                        field(new StringBuilder(), ',', "seriesId", row.getString(1)),
                                        ',',
                                        "kind",
                                        row.getString(2))
                                + ",\"amount\":{\"amount\":\"",
                        "\",\"currency\":\"" + row.getString(3) + "\"},\"valueDate\":\""
                                + row.getObject(4, LocalDate.class) + "\"}",
                        new Lines(row.getBytes(5)),
                        new Lines(row.getBytes(6))),
                paid -> {
                    while (paid.accounts().hasMore()) {
                        batches.add(json -> field(
                                        json, '{', "account", paid.accounts().text())
                                .append(paid.before())
                                .append(paid.amounts().text())
                                .append(paid.after()));
                    }
                },
                entry.cause().id());
    }

    private static void terms(StringBuilder json, @Nullable Contract contract) {
        if (contract == null) {
            json.append("null");
            return;
        }
        field(json, '{', "venue", contract.listing().venue());
        field(json, ',', "product", contract.product());
        field(json, ',', "underlyingIsin", contract.underlying());
        field(json, ',', "expiry", contract.listing().expiry());
        field(json, ',', "contractSize", contract.size());
        field(json, ',', "strike", contract.strike()).append(",\"version\":").append(contract.version());
        field(json, ',', "status", contract.status());
        field(json, ',', "referencePrice", contract.referencePrice());
        field(json, ',', "basket", contract.basket()).append('}');
    }

    private static StringBuilder field(StringBuilder json, char before, String name, @Nullable Object value) {
        json.append(before).append('"').append(name);
        if (value == null) {
            return json.append("\":null");
        }
        String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
        json.append("\":\"");
        if (text.indexOf('"') < 0 && text.indexOf('\\') < 0) {
            json.append(text);
        } else {
            JsonStringEncoder.getInstance().quoteAsString(text, json);
        }
        return json.append('"');
    }
}
