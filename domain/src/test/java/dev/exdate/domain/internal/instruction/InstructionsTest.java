package dev.exdate.domain.internal.instruction;

import static dev.exdate.domain.Given.d;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Evening;
import dev.exdate.domain.Given;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InstructionsTest {
    private static final String DIVIDEND = "SPECIAL_DIVIDEND cash=EUR2";

    private final InstructionIds ids = new InstructionIds(MessageDigest.getInstance("SHA-256"));

    InstructionsTest() throws NoSuchAlgorithmException {}

    @Test
    void eachSideIsClosedAtTheOldTermsAndOpenedAtTheNew() {
        Instructions split = of(
                new Evening(Venue.EURONEXT, "SPLIT newShares=2 oldShares=1")
                        .future("F-JUN", "50", 1)
                        .plan(),
                d("50"));

        assertThat(show(trades(split, "A", 10, 3)))
                .containsExactly(
                        "CLOSE -10 F 100 at 50",
                        "CLOSE 3 F 100 at 50",
                        "OPEN 20 F 100 at 25.0000",
                        "OPEN -6 F 100 at 25.0000");
        assertThat(split.payment("A", 10, 3)).isEmpty();
    }

    @Test
    void anOptionMovesAtNoPriceIntoBothClassesAndItsCashIsOnTheNetPosition() {
        Instructions dividend = of(
                new Evening(Venue.EURONEXT, DIVIDEND)
                        .option("O-C50", "50", "3")
                        .held()
                        .oClass("O", "OO")
                        .plan(),
                d("3"));

        assertThat(show(trades(dividend, "A", 10, 0)))
                .containsExactly("CLOSE -10 O 100 at 0", "OPEN 10 O 100 at 0", "OPEN 10 OO 4 at 0");
        assertThat(dividend.payment("A", 10, 3).orElseThrow())
                .extracting(Payment::amount, Payment::netPosition)
                .containsExactly(d("3.36"), 7L);
        assertThat(dividend.payment("A", 3, 3)).isEmpty();
    }

    @Test
    void aClosedSeriesIsNotOpenedAgain() {
        Instructions delisting = of(
                new Evening(Venue.EUREX, "DELISTING sharePrice=EUR0")
                        .future("F-JUN", "2", 1)
                        .held()
                        .plan(),
                d("2"));

        assertThat(show(trades(delisting, "A", 10, 0))).containsExactly("CLOSE -10 F 100 at 2");
    }

    @Test
    void aStatusAloneOrAFutureWithoutItsPriceGivesNoTradeButANewPriceAloneDoes() {
        Contract future = Given.series(Venue.EUREX, ContractKind.FUTURE, "F-JUN", null);
        List<SeriesChange> suspended =
                List.of(SeriesChange.plain(future, future.withStatus(ContractStatus.SUSPENDED), true));
        List<SeriesChange> renamed =
                List.of(SeriesChange.plain(future, future.withNames(new ProductCode("G"), Given.SHARE), true));

        assertThat(trades(new Instructions("event", Given.EX, suspended, d("50"), ids), "A", 1, 0))
                .isEmpty();
        assertThat(trades(
                        of(
                                new Evening(Venue.EUREX, DIVIDEND)
                                        .future("F-JUN", null, 1)
                                        .plan(),
                                null),
                        "A",
                        1,
                        0))
                .isEmpty();
        assertThat(show(trades(new Instructions("event", Given.EX, renamed, null, ids), "A", 1, 0)))
                .containsExactly("CLOSE -1 F 100 at null", "OPEN 1 G 100 at null");
        assertThat(show(trades(
                        of(
                                new Evening(Venue.ICE, "SPECIAL_DIVIDEND cash=EUR0.1")
                                        .future("F-JUN", "50", 1)
                                        .plan(),
                                d("50")),
                        "A",
                        1,
                        0)))
                .containsExactly("CLOSE -1 F 100 at 50", "OPEN 1 F 100 at 49.9000");
    }

    @Test
    void aLaterEntryTradesOnlyTheDifference() {
        List<SeriesChange> booked = new Evening(Venue.EUREX, DIVIDEND)
                .future("F-JUN", "50", 1)
                .plan()
                .changes();
        List<SeriesChange> corrected = new Evening(Venue.EUREX, "SPLIT newShares=2 oldShares=1")
                .future("F-JUN", "50", 1)
                .plan()
                .changes();

        assertThat(entry(booked, booked, 10, 12))
                .containsExactly("CLOSE -2 F 100 at 50", "OPEN 2 F 104.1667 at 48.0000");
        assertThat(entry(booked, booked, 10, 7))
                .containsExactly("OPEN 3 F 100 at 50", "CLOSE -3 F 104.1667 at 48.0000");
        assertThat(entry(booked, corrected, 10, 10))
                .containsExactly("CLOSE -10 F 104.1667 at 48.0000", "OPEN 10 F 200.0000 at 25.0000");
        assertThat(entry(booked, List.of(), 10, 10))
                .containsExactly("OPEN 10 F 100 at 50", "CLOSE -10 F 104.1667 at 48.0000");
    }

    @Test
    void anIdRepeatsOnlyForTheSameInstruction() {
        Plan plan = new Evening(Venue.EUREX, DIVIDEND)
                .option("O-C50", "50", "3")
                .held()
                .plan();
        Plan other = new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=EUR3")
                .option("O-C50", "50", "3")
                .held()
                .plan();

        assertThat(trades(of(plan, null), "A", 1, 1)).isEqualTo(trades(of(plan, null), "A", 1, 1));
        assertThat(Stream.of(
                                trades(of(plan, null), "A", 1, 1),
                                trades(of(plan, null), "B", 1, 1),
                                trades(of(plan, null), "A", 2, 2),
                                trades(of(other, null), "A", 1, 1))
                        .flatMap(List::stream)
                        .map(Trade::id))
                .hasSize(16)
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("X[0-9A-F]{24}"));
    }

    private Instructions of(Plan plan, BigDecimal settlement) {
        return new Instructions("event", Given.EX, plan.changes(), settlement, ids);
    }

    private List<String> entry(List<SeriesChange> undone, List<SeriesChange> made, long earlier, long now) {
        List<Trade> trades = new ArrayList<>();
        new Instructions("event", 1, new SeriesEntry(new SeriesId("F-JUN"), undone, made, List.of(), List.of()), ids)
                .trades("A", new Held("A", earlier, 0, 0), new Held("A", now, 0, 0), trades::add);
        return show(trades);
    }

    private static List<Trade> trades(Instructions instructions, String account, long longs, long shorts) {
        List<Trade> trades = new ArrayList<>();
        instructions.trades(account, longs, shorts, trades::add);
        return trades;
    }

    private static List<String> show(List<Trade> trades) {
        return trades.stream()
                .map(trade -> "%s %d %s %s at %s"
                        .formatted(
                                trade.leg().kind(),
                                trade.quantity(),
                                trade.leg().contract().product(),
                                trade.leg().contract().size(),
                                trade.leg().price()))
                .toList();
    }
}
