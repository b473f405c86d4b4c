package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The past of multiplied positions is derived. It is checked here against a model that keeps every state whole. */
@QuarkusIntegrationTest
class PositionHistoryIT extends ServiceTest {
    private static final List<String> ACCOUNTS = List.of("A", "B", "C", "D");

    private final List<Step> steps = new ArrayList<>();
    private final Deque<Step> reversible = new ArrayDeque<>();
    private SortedMap<String, Long> longs = new TreeMap<>();
    private LocalDate day = LocalDate.of(2021, 3, 17);

    private record Step(
            String kind,
            String action,
            LocalDate effective,
            SortedMap<String, Long> before,
            SortedMap<String, Long> after) {}

    @ParameterizedTest
    @ValueSource(longs = {2, 5, 14})
    void splitsImportsAndReversalsInAnyOrderLeaveEveryPastQuantityReadable(long seed) {
        Random random = new Random(seed);
        maker.load("contracts", """
                series_id,venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,put_call,strike,version,contract_size,strike_decimals,price_decimals
                S,EURONEXT,NK,OPTION,false,NL0099001016,EUR,XAMS,100,2026-06-19,C,466560,0,100,4,2""").ok();
        importSome(random);
        for (int turn = 0; turn < 12; turn++) {
            int choice = random.nextInt(4);
            if (choice == 0) {
                importSome(random);
            } else if (choice == 1 && !reversible.isEmpty()) {
                reverse(reversible.pop());
            } else {
                split(2 + random.nextInt(2));
            }
        }

        ACCOUNTS.forEach(this::assertHistory);
        steps.forEach(step -> assertBookAsOf(step.effective()));
        steps.stream().filter(this::stands).forEach(this::assertReport);
        assertThat(toldChanges())
                .isEqualTo(steps.stream()
                        .filter(step -> !step.kind().equals("IMPORT"))
                        .flatMap(step -> changes(step).stream())
                        .toList());
    }

    private void importSome(Random random) {
        SortedMap<String, Long> next = new TreeMap<>(longs);
        next.remove(ACCOUNTS.get(random.nextInt(ACCOUNTS.size())));
        for (int n = 0; n < 2; n++) {
            next.put(ACCOUNTS.get(random.nextInt(ACCOUNTS.size())), 1L + random.nextInt(1_000));
        }
        maker.load(
                        "positions?mode=replace&asOf=" + day,
                        "account,series_id,long,short\n" + String.join("\n", rows(next)))
                .ok();
        reversible.clear();
        record("IMPORT", null, day, next);
    }

    private void split(int factor) {
        // Far enough apart not to be taken for copies of one event.
        day = day.plusWeeks(20);
        LocalDate cum = day.minusDays(1);
        String id = approved(maker.enter(
                "{'venue': 'EURONEXT', 'isin': 'NL0099001016', 'effectiveDate': '%s', 'terms': {'type': 'SPLIT', 'newShares': %d, 'oldShares': 1}}"
                        .formatted(day, factor)));
        maker.load("settlements", "date,series_id,settlement_price,open_interest\n" + cum + ",S,1.50,10")
                .ok();
        maker.runDay(cum.toString());
        assertThat(maker.status(id)).as(blocking(id).toString()).isEqualTo("APPLIED");
        reversible.push(record("BOOKING", id, day, withEach(quantity -> quantity * factor)));
    }

    private void reverse(Step booking) {
        String action = "actions/" + booking.action();
        maker.post(action + "/reversal", "{'reason': 'Wrong terms'}").ok();
        checker.post(action + "/reversal/approval", "{}").ok();
        maker.post(action + "/cancellation", "{'reason': 'Called off'}").ok();
        record("REVERSAL", booking.action(), booking.effective(), booking.before());
    }

    private SortedMap<String, Long> withEach(LongUnaryOperator change) {
        SortedMap<String, Long> next = new TreeMap<>(longs);
        next.replaceAll((account, quantity) -> change.applyAsLong(quantity));
        return next;
    }

    private Step record(String kind, String action, LocalDate effective, SortedMap<String, Long> after) {
        Step step = new Step(kind, action, effective, longs, after);
        steps.add(step);
        longs = after;
        return step;
    }

    private void assertHistory(String account) {
        List<String> expected = steps.stream()
                .filter(step -> !quantity(step.before(), account).equals(quantity(step.after(), account)))
                .map(step ->
                        step.kind() + " " + quantity(step.before(), account) + " " + quantity(step.after(), account))
                .toList();
        JsonNode history = maker.get("positions/history?seriesId=S&account=" + account);
        assertThat(each(
                        history,
                        "cause/kind",
                        "change/longBefore",
                        "change/shortBefore",
                        "change/longAfter",
                        "change/shortAfter"))
                .as(account)
                .isEqualTo(expected);
    }

    private void assertBookAsOf(LocalDate date) {
        Step last = steps.stream()
                .filter(step -> !step.effective().isAfter(date))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        assertThat(maker.export("positions?asOf=" + date)).as(date.toString()).isEqualTo(rows(last.after()));
    }

    private boolean stands(Step step) {
        return step.kind().equals("BOOKING") && maker.status(step.action()).equals("APPLIED");
    }

    private void assertReport(Step booking) {
        JsonNode report = maker.get("actions/" + booking.action() + "/preview");
        assertThat(changes(report.at("/positions/items"))).isEqualTo(changes(booking));
        assertThat(report.path("positionCount").asInt())
                .isEqualTo(booking.after().size());
    }

    private List<String> toldChanges() {
        return maker.events().stream()
                .filter(event -> event.path("type").asText().equals("dev.exdate.positions.adjusted"))
                .flatMap(event -> changes(event.at("/data/positions")).stream())
                .toList();
    }

    private static List<String> changes(JsonNode positions) {
        return each(positions, "account", "longBefore", "shortBefore", "longAfter", "shortAfter");
    }

    private static List<String> changes(Step step) {
        return step.after().keySet().stream()
                .map(account ->
                        account + " " + quantity(step.before(), account) + " " + quantity(step.after(), account))
                .toList();
    }

    // Each account is short seven times what it is long.
    private static String quantity(SortedMap<String, Long> book, String account) {
        long held = book.getOrDefault(account, 0L);
        return held + " " + 7 * held;
    }

    private static List<String> rows(SortedMap<String, Long> book) {
        return book.keySet().stream()
                .map(account -> account + ",S," + quantity(book, account).replace(' ', ','))
                .toList();
    }
}
