package dev.exdate.application.adjust;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.action.ActionChecks;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.statement.ContractFacts;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Expiry;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.Repeats;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.StatementRow;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.terms.Terms;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What {@code adjust} makes of a statement's rows. The figures are worked out in the comments. */
class AdjustStatementTest {
    private static final Isin SHARE = new Isin("DE0099006065");
    private static final LocalDate EX_DAY = LocalDate.of(2026, 3, 13);
    private static final Expiry JUNE = Expiry.of(LocalDate.of(2026, 6, 19));

    private final InMemoryFiles files = new InMemoryFiles();

    // R = (50 - 2) / 50 = 0.96, so the size is 104.1667 and the price 48. A contract was worth 5,000, and is worth
    // 5,000.0016.
    @Test
    void anAccountsRowsAreAddedUpButItsLongsAndShortsAreNotNetted() throws IOException {
        ReportedContract future = future(0, Venue.EUREX, "100", "50.00", "EUR");
        row(future, "A", 500, 0);
        row(future, "B", 0, 40);
        row(future, "A", 300, 0);
        row(future, "A", 0, 100);

        AdjustReport.Totals totals =
                adjust("50", dividend(Venue.EUREX, "2", "EUR")).totals();

        assertThat(files.table("trades", "account", "leg", "quantity", "contract_size"))
                .containsExactly(
                        "A CLOSE -800 100",
                        "A CLOSE 100 100",
                        "A OPEN 800 104.1667",
                        "A OPEN -100 104.1667",
                        "B CLOSE 40 100",
                        "B OPEN -40 104.1667");
        // A's net 700 gain 1.12, and B's 40 short lose 0.064.
        assertThat(totals.values())
                .map(value -> value.before() + " " + value.after() + " " + value.difference())
                .containsExactly("3300000.00 3300001.06 1.06");
    }

    // A split of 2 for 1 doubles the positions at Euronext, and halves the price.
    @Test
    void aStatementTooLongForMemoryGivesEachPositionOnceThoughItsSeriesIsSpelledInTwoWays() throws IOException {
        List<ReportedContract> spellings = List.of(
                future(0, Venue.EURONEXT, "100", "50", "EUR"), future(1, Venue.EURONEXT, "100", "50.00", "EUR"));
        for (int index = 0; index < 60_000; index++) {
            row(spellings.get(index / 30_000), "A" + index % 300, 1 + index % 300, 0);
        }

        adjust(
                "50",
                Announcement.of(Venue.EURONEXT, SHARE, EX_DAY, new Terms.Split(new BigDecimal("2"), BigDecimal.ONE)));

        assertThat(files.table("trades", "account", "quantity", "leg"))
                .filteredOn(trade -> trade.endsWith("OPEN"))
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 300)
                        .mapToObj(account -> "A" + account + " " + 2 * 200 * (1 + account) + " OPEN")
                        .toList());
    }

    // Each dividend is below 2% of 400, and their sum of 11 is above.
    @Test
    void twoIndianDividendsOfOneDayAreHeldThoughNeitherReachesTheThreshold() throws IOException {
        row(future(0, Venue.NSE, "500", "401.50", "INR"), "A", 1000, 0);
        Decisions twoEvents =
                new Decisions(null, false, 0, List.of(ActionChecks.POSSIBLE_DUPLICATE), new BigDecimal("400"));

        AdjustReport report = adjust(
                "400",
                dividend(Venue.NSE, "5", "INR").withDecisions(twoEvents),
                dividend(Venue.NSE, "6", "INR").withDecisions(twoEvents));

        assertThat(report.events())
                .flatMap(AdjustReport.EventReport::holds)
                .singleElement()
                .satisfies(hold -> {
                    assertThat(hold.code()).isEqualTo("SAME_DAY_EVENTS");
                    assertThat(hold.message()).contains("the sum of both");
                    assertThat(hold.flags())
                            .singleElement()
                            .asString()
                            .contains("POSSIBLE_DUPLICATE", "SAME_DAY_EVENTS");
                });

        adjust("400", dividend(Venue.NSE, "11", "INR").withDecisions(twoEvents));

        assertThat(files.table("trades", "leg", "quantity", "price"))
                .containsExactly("CLOSE -2 401.50", "OPEN 2 390.50");
    }

    private static Announcement dividend(Venue venue, String amount, String currency) {
        return Announcement.of(venue, SHARE, EX_DAY, new Terms.SpecialDividend(Money.of(amount, currency), null));
    }

    private static ReportedContract future(int index, Venue venue, String size, String price, String currency) {
        return new ReportedContract(
                index,
                2,
                venue.name(),
                new ContractName(new ProductCode("RWCF"), JUNE, null, null),
                ContractFacts.NONE
                        .with(Fact.UNDERLYING, SHARE)
                        .with(Fact.SIZE, ContractSize.parse(size))
                        .with(Fact.PRICE, new BigDecimal(price))
                        .with(Fact.CURRENCY, new Currency(currency))
                        .with(Fact.TICK, new BigDecimal("0.05")));
    }

    private void row(ReportedContract contract, String account, long longs, long shorts) {
        long line = files.rows.size() + 2L;
        files.rows.add(new StatementRow(line, contract, account, longs, shorts, false, line));
    }

    private AdjustReport adjust(String close, Announcement... events) throws IOException {
        AdjustRequest request = new AdjustRequest(
                List.of(),
                List.of(events),
                Path.of("statement.csv"),
                StatementOptions.NONE,
                List.of(),
                List.of(),
                Map.of(),
                List.of(new AdjustRequest.Keyed<>(null, new AdjustRequest.Close(new BigDecimal(close), null))),
                List.of(),
                null);
        return new AdjustStatement(files, null, files, Rulebooks.standard(), Clock.systemUTC())
                .adjust(request, Repeats.REFUSE, name -> OutputStream.nullOutputStream());
    }
}
