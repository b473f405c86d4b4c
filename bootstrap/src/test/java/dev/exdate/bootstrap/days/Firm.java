package dev.exdate.bootstrap.days;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.days.Step.Event;
import dev.exdate.bootstrap.days.Step.Series;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.SeededBook;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lives a fortnight against the real service, and reads back what the model foretells. */
final class Firm {
    private static final String EXPIRY = "2026-06-19";

    private final Client maker;
    private final Client checker;
    private final Fortnight fortnight;
    private final Model model;
    private final Map<Event, String> actions = new EnumMap<>(Event.class);

    Firm(Client maker, Client checker, Fortnight fortnight, Model model) {
        this.maker = maker;
        this.checker = checker;
        this.fortnight = fortnight;
        this.model = model;
    }

    void live() {
        if (fortnight.withContracts()) {
            loadContracts();
        }
        for (Event event : Event.values()) {
            actions.put(
                    event,
                    maker.enter("{'venue': '%s', 'isin': '%s', 'effectiveDate': '%s', 'terms': %s%s}"
                            .formatted(
                                    event.future.venue,
                                    SeededBook.isin(event.future.share),
                                    date(event, true),
                                    event.factor > 1
                                            ? "{'type': 'SPLIT', 'newShares': " + event.factor + ", 'oldShares': 1}"
                                            : "{'type': 'SPECIAL_DIVIDEND', 'cash': {'amount': '" + Model.DIVIDEND
                                                    + "', 'currency': 'EUR'}}",
                                    event == Event.O_CLASS_DIVIDEND ? ", 'oClassCodes': {'QC6': 'QC8'}" : "")));
        }
        Stream.of(Event.FIRST_SPLIT, Event.SECOND_SPLIT)
                .forEach(event -> maker.amend(
                                actions.get(event), "{'accept': ['POSSIBLE_DUPLICATE'], 'reason': 'Two events'}")
                        .ok());
        fortnight.steps().forEach(this::take);
    }

    /** Sends the prices that were refused or never sent, runs the days again, and corrects what Exdate calls stale. */
    void settle() {
        for (Event event : Event.values()) {
            take(new Step.Close(event, model.closeLevel(event)));
            take(new Step.Approve(event));
            Stream.of(false, true)
                    .forEach(exDay -> send(new Step.Prices(event, exDay, model.priceLevel(event, exDay)))
                            .ok());
        }
        fortnight.exDays().values().stream()
                .map(day -> day - 1)
                .distinct()
                .sorted()
                .forEach(day -> maker.runDay(Fortnight.date(day).toString()));
        maker.runDay(Fortnight.date(Fortnight.DAYS - 1).toString());
        for (Event event : Event.values()) {
            if (warnings(event).contains("BOOKING_STALE")) {
                maker.post(path(event, "correction"), "{'reason': 'Stale'}").ok();
                checker.post(path(event, "correction/approval"), "{}").ok();
                assertThat(warnings(event)).as(event.name()).doesNotContain("BOOKING_STALE", "PRICE_AWAITED");
            }
            JsonNode action = maker.action(actions.get(event));
            assertThat(action.path("status").asText())
                    .as(event + " " + action.path("findings"))
                    .isEqualTo("APPLIED");
        }
    }

    Sums book(int day) {
        Map<String, Model.Terms> terms = new HashMap<>();
        maker.table("book/contracts?asOf=" + Fortnight.date(day))
                .forEach(row -> terms.put(row.get("series_id"), terms(row)));
        Sums book = new Sums();
        maker.table("book/positions?asOf=" + Fortnight.date(day))
                .forEach(row -> book.add(
                        row.get("account") + " " + terms.get(row.get("series_id")),
                        new BigDecimal(row.get("long")).subtract(new BigDecimal(row.get("short")))));
        return book;
    }

    Sums ledger() {
        Sums cash = new Sums();
        actions.forEach((event, id) -> maker.get("cash?limit=1000&actionId=" + id)
                .path("items")
                .forEach(entry -> cash.add(
                        event + " " + Client.values(entry, "account", "kind"),
                        new BigDecimal(Client.values(entry, "amount/amount")))));
        return cash;
    }

    Sums payments() {
        return instructions("cash", "amount", row -> row.get("kind"));
    }

    Sums trades() {
        return instructions(
                "trades", "quantity", row -> terms(row) + " at " + Model.plain(new BigDecimal(row.get("price"))));
    }

    // A back office drops an instruction whose id it has seen.
    private Sums instructions(String name, String column, Function<Map<String, String>, String> what) {
        Sums sums = new Sums();
        Set<String> seen = new HashSet<>();
        actions.keySet()
                .forEach(event -> maker.table(path(event, "instructions/" + name)).stream()
                        .filter(row -> seen.add(row.get("instruction_id")))
                        .forEach(row -> sums.add(
                                event + " " + row.get("account") + " " + what.apply(row),
                                new BigDecimal(row.get(column)))));
        return sums;
    }

    private void take(Step step) {
        if (step instanceof Step.Statement statement) {
            send(statement);
        } else if (step instanceof Step.Prices prices) {
            allow(send(prices), "UNKNOWN_SERIES");
        } else if (step instanceof Step.Close close) {
            maker.load(
                            "closes",
                            "date,isin,price,currency\n%s,%s,%s,EUR\n"
                                    .formatted(
                                            date(close.event(), false),
                                            SeededBook.isin(close.event().future.share),
                                            model.close(close.event(), close.level())))
                    .ok();
        } else if (step instanceof Step.Approve approve) {
            String id = actions.get(approve.event());
            if (maker.status(id).equals("REVERSED")) {
                maker.amend(id, "{'sequence': 0, 'reason': 'Again'}").ok();
            }
            allow(checker.approve(id), "WRONG_STATUS");
        } else if (step instanceof Step.Run run) {
            maker.runDay(date(run.event(), run.ofExDay()).toString());
        } else if (step instanceof Step.Correct correct) {
            decide(
                    correct.event(),
                    "correction",
                    "WRONG_STATUS",
                    "NOTHING_TO_CORRECT",
                    "SETTLEMENT_PRICE_MISSING",
                    "OPEN_INTEREST_UNKNOWN");
        } else if (step instanceof Step.Reverse reverse) {
            decide(reverse.event(), "reversal", "WRONG_STATUS", "BUILT_ON");
        }
    }

    private void decide(Event event, String what, String... refusals) {
        if (allow(maker.post(path(event, what), "{'reason': 'Test'}"), refusals)) {
            checker.post(path(event, what + "/approval"), "{}").ok();
        }
    }

    private static boolean allow(Client.Reply reply, String... refusals) {
        if (reply.status() >= 300) {
            assertThat(reply.text()).containsAnyOf(refusals);
        }
        return reply.status() < 300;
    }

    private void send(Step.Statement statement) {
        StringBuilder file = new StringBuilder(
                "account,venue,product,underlying_isin,expiry,put_call,strike,version,contract_size,currency,quantity\n");
        statement.quantities().forEach((holding, quantity) -> {
            Series series = holding.series();
            Model.Terms terms = model.terms(series, statement.day());
            if (model.exists(series, statement.day())) {
                file.append("%s,%s,%s,%s,%s,%s,%d,%s,EUR,%d\n"
                        .formatted(
                                holding.account(),
                                series.venue,
                                series.product,
                                SeededBook.isin(series.share),
                                EXPIRY,
                                terms.strike() == null ? "," : "C," + terms.strike(),
                                terms.version(),
                                terms.size(),
                                quantity));
            }
        });
        maker.statement(
                        "allowEmpty=true&source=" + statement.source() + "&asOf=" + Fortnight.date(statement.day()),
                        file.toString())
                .ok();
    }

    private Client.Reply send(Step.Prices prices) {
        int day = fortnight.day(prices.event(), prices.ofExDay());
        return maker.load(
                "settlements",
                "date,venue,product,expiry,put_call,strike,settlement_price,open_interest\n"
                        + Stream.of(Series.values())
                                .filter(series -> series == prices.event().future
                                        || (series.strike != null
                                                && series.share == prices.event().future.share
                                                && !prices.ofExDay()))
                                .map(series -> "%s,%s,%s,%s,%s,%s,10\n"
                                        .formatted(
                                                Fortnight.date(day),
                                                series.venue,
                                                series.product,
                                                EXPIRY,
                                                rightAndStrike(series),
                                                model.price(series, day, prices.level())))
                                .collect(Collectors.joining()));
    }

    private void loadContracts() {
        maker.load(
                        "contracts?asOf=" + Fortnight.date(0),
                        "series_id,venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,put_call,strike,version,contract_size,strike_decimals,price_decimals\n"
                                + Stream.of(Series.values())
                                        .filter(series -> model.exists(series, 0))
                                        .map(series -> "%s,%s,%s,%s,false,%s,EUR,XETR,100,%s,%s,0,100,%s\n"
                                                .formatted(
                                                        series,
                                                        series.venue,
                                                        series.product,
                                                        series.strike == null ? "FUTURE" : "OPTION",
                                                        SeededBook.isin(series.share),
                                                        EXPIRY,
                                                        rightAndStrike(series),
                                                        series.strike == null ? ",4" : "2,2"))
                                        .collect(Collectors.joining()))
                .ok();
    }

    private static String rightAndStrike(Series series) {
        return series.strike == null ? "," : "C," + series.strike;
    }

    private List<String> warnings(Event event) {
        return Client.each(maker.get(path(event, "warnings")), "code");
    }

    private LocalDate date(Event event, boolean exDay) {
        return Fortnight.date(fortnight.day(event, exDay));
    }

    private String path(Event event, String rest) {
        return "actions/" + actions.get(event) + "/" + rest;
    }

    private static Model.Terms terms(Map<String, String> row) {
        return new Model.Terms(
                row.get("product"),
                row.get("strike").isEmpty() ? null : new BigDecimal(row.get("strike")),
                Integer.parseInt(row.get("version")),
                new BigDecimal(row.get("contract_size")));
    }
}
