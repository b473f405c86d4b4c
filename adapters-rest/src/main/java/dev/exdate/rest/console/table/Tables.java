package dev.exdate.rest.console.table;

import dev.exdate.application.book.TraceContract;
import dev.exdate.application.warning.Agenda;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Revision;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.reconciliation.Reconciliation;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.rest.console.BookingPageResource;
import dev.exdate.rest.console.CalculatorResource;
import dev.exdate.rest.console.ContractMove;
import dev.exdate.rest.console.RunsResource;
import dev.exdate.rest.console.Timeline;
import dev.exdate.rest.console.Wording;
import dev.exdate.rest.console.form.Messages;
import dev.exdate.rest.json.ActionJson;
import dev.exdate.rest.json.ReconciliationJson;
import dev.exdate.rest.json.RunJson;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of each table that is no book file. */
public final class Tables {
    public static final Columns<CorporateAction> ACTIONS = new Columns<CorporateAction>()
            .and("action", row -> row.id())
            .and("effective_date", row -> row.announcement().effectiveDate())
            .and("company", row -> row.announcement().company())
            .and("isin", row -> row.announcement().isin())
            .and("venue", row -> row.announcement().venue())
            .and("event", row -> Wording.event(row))
            .and("status", row -> row.status());

    public static final Columns<Agenda.Item> WARNINGS = new Columns<Agenda.Item>()
            .and("reason", row -> row.reason())
            .and("title", row -> row.title())
            .and("due", row -> row.date())
            .and("who", row -> row.who())
            .and("message", row -> Messages.plain(row.message()));

    public static final Columns<Agenda.Coming> COMING = new Columns<Agenda.Coming>()
            .and("effective_date", row -> row.action().announcement().effectiveDate())
            .and("last_cum_date", row -> row.dueDate())
            .and("company", row -> row.action().announcement().title())
            .and("venue", row -> row.action().announcement().venue())
            .and("event", row -> Wording.event(row.action()))
            .and("positions", row -> row.positions())
            .and("status", row -> row.action().status());

    public static final Columns<ContractMove> CONTRACT_MOVES = new Columns<ContractMove>()
            .and("series_id", row -> row.series())
            .moved("contract_size", row -> row.size())
            .moved("strike", row -> row.strike())
            .moved("price", row -> row.price())
            .and("remarks", row -> row.remarks());

    public static final Columns<PositionChange> POSITION_MOVES = new Columns<PositionChange>()
            .and("account", row -> row.account())
            .and("series_id", row -> row.series())
            .and("old_long", row -> row.longBefore())
            .and("new_long", row -> row.longAfter())
            .and("old_short", row -> row.shortBefore())
            .and("new_short", row -> row.shortAfter());

    public static final Columns<CashLedger.Entry> CASH = new Columns<CashLedger.Entry>()
            .and("account", row -> row.account())
            .and("series_id", row -> row.series())
            .and("kind", row -> row.kind())
            .and("value_date", row -> row.valueDate())
            .and("amount", row -> row.amount().amount())
            .and("currency", row -> row.amount().currency())
            .and("reversal", row -> row.reversal());

    public static final Columns<RuleNote> RULES = new Columns<RuleNote>()
            .and("rule", row -> row.name())
            .and("status", row -> row.status())
            .and("text", row -> row.text());

    public static final Columns<ActionJson.Version> REVISIONS = new Columns<ActionJson.Version>()
            .and("revision", row -> row.number())
            .and("user", row -> row.stamp().user())
            .and("at", row -> row.stamp().at())
            .and("reason", row -> row.stamp().reason())
            .and("changes", row -> row.changes().stream().map(Tables::describe).collect(Collectors.joining(", ")));

    public static final Columns<Watch.Warning> BOOKING_WARNINGS =
            new Columns<Watch.Warning>().and("code", row -> row.code()).and("message", row -> row.message());

    public static final Columns<BookingPageResource.Line> CORRECTION = new Columns<BookingPageResource.Line>()
            .and("series_id", row -> row.series())
            .and("booked", row -> row.booked())
            .and("corrected", row -> row.corrected());

    public static final Columns<Reconciliation.Line> FIGURES = new Columns<Reconciliation.Line>()
            .and("verdict", row -> row.verdict())
            .and("figure", row -> row.shown().figure())
            .and("of", row -> row.subject())
            .and("exchange", row -> figure(row.shown().published()))
            .and("exdate", row -> figure(row.shown().ours()));

    public static final Columns<ReconciliationJson> RECONCILIATIONS = new Columns<ReconciliationJson>()
            .and("action", row -> row.actionId())
            .and("company", row -> row.company())
            .and("booked", row -> row.booked())
            .and("breaks", row -> row.breaks())
            .and("matches", row -> row.matches())
            .and("only_published", row -> row.onlyPublished())
            .and("only_exdate", row -> row.onlyOurs());

    public static final Columns<RunJson> RUNS = new Columns<RunJson>()
            .and("run", row -> row.id())
            .and("business_date", row -> row.businessDate())
            .and("venue", row -> row.venue())
            .and("status", row -> row.status())
            .and("applied", row -> row.applied())
            .and("held", row -> row.held())
            .and("not_adjusted", row -> row.notAdjusted())
            .and("started_by", row -> row.startedBy())
            .and("started_at", row -> row.startedAt());

    public static final Columns<RunsResource.Outcome> OUTCOMES = new Columns<RunsResource.Outcome>()
            .and("action", row -> row.action().id())
            .and("status", row -> row.step().status())
            .and("company", row -> row.action().announcement().title())
            .and("event", row -> Wording.event(row.action()))
            .and(
                    "findings",
                    row -> row.step().findings().stream()
                            .map(finding -> Messages.plain(finding.message()))
                            .collect(Collectors.joining(" ")));

    public static final Columns<Timeline.Step> TIMELINE = new Columns<Timeline.Step>()
            .and("effective_date", row -> row.cause().effectiveDate())
            .and("cause", row -> row.cause().kind())
            .and("action", row -> row.cause().actionId())
            .and("reversed", row -> row.cause().undone())
            .and("ratio", row -> row.ratio())
            .moved("contract_size", row -> row.size())
            .moved("strike", row -> row.strike())
            .and("remarks", row -> row.remarks())
            .and("user", row -> row.cause().stamp().user())
            .and("at", row -> row.cause().stamp().at());

    public static final Columns<TraceContract.RestatedPrice> PRICES = new Columns<TraceContract.RestatedPrice>()
            .and("date", row -> row.date())
            .and("settlement_price", row -> row.raw())
            .and("adjusted_price", row -> row.adjusted());

    public static final Columns<CalculatorResource.Line> CALCULATED = new Columns<CalculatorResource.Line>()
            .and("kind", row -> row.kind())
            .moved("contract_size", row -> row.size())
            .moved("strike", row -> row.strike())
            .moved("price", row -> row.price())
            .and("position_factor", row -> row.adjusted().positionFactor())
            .and("equalisation_to_long", row -> row.adjusted().equalisationToLong())
            .and("theoretical_size", row -> row.adjusted().theoreticalSize())
            .and("deliverable", row -> row.delivers());

    public static final Columns<AuditTrail.Entry> AUDIT = new Columns<AuditTrail.Entry>()
            .and("at", row -> row.at())
            .and("user", row -> row.user())
            .and("deed", row -> row.deed())
            .and("subject", row -> row.subject())
            .and("why", row -> row.why());

    /** The headings of a statement that needs no mapping. */
    private static final List<String> STATEMENT = List.of(
            "date",
            "account",
            "venue",
            "product",
            "underlying_isin",
            "expiry",
            "put_call",
            "strike",
            "version",
            "contract_size",
            "quantity",
            "currency",
            "settlement_price");

    private Tables() {}

    /** An empty file for each import. */
    public static List<Table> templates() {
        Table statement = new Table(
                "statement",
                () -> (tables, format, out) -> tables.writeTable("statement", STATEMENT, format, out, cells -> {}));
        return Stream.concat(
                        Stream.of(statement),
                        Stream.of(BookKind.values()).map(kind -> Table.ofBook(kind, Stream::empty)))
                .toList();
    }

    private static String describe(Revision.Difference change) {
        return change.field() + ": " + Objects.toString(change.before(), "none") + " to "
                + Objects.toString(change.after(), "none");
    }

    private static @Nullable Object figure(@Nullable String text) {
        return text != null && text.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(text) : text;
    }
}
