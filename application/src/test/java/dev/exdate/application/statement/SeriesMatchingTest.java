package dev.exdate.application.statement;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.ContractFact;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.domain.internal.book.PositionRows;
import dev.exdate.domain.internal.book.SeriesFinder;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.SeriesRecord;
import dev.exdate.domain.internal.statement.ContractFacts;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Expiry;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A split of 2 for 1 has turned the calls at 60 and 120 on 100 shares into calls at 30 and 60 on 200. Account A held both. */
class SeriesMatchingTest {
    private static final LocalDate CUM_DAY = LocalDate.of(2026, 3, 12);
    private static final LocalDate EX_DAY = CUM_DAY.plusDays(1);
    private static final ProductCode PRODUCT = new ProductCode("RWC");
    private static final Listing LISTING = new Listing(
            Venue.EUREX,
            ContractKind.OPTION,
            false,
            Currency.EUR,
            new Mic("XETR"),
            ContractSize.parse("100"),
            LocalDate.of(2026, 6, 19),
            PutCall.CALL,
            2,
            null);
    private static final List<SeriesHistory> SERIES = List.of(split("C60", "60", "30"), split("C120", "120", "60"));

    /** A row is an account, a strike and perhaps a size. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            the cum day has the old terms                      | 0 | A 60 100; A 120 100 | C60 C120
            the ex day has the new terms                       | 1 | A 30 200; A 60 200  | C60 C120
            a strike alone means the series that has it now    | 1 | A 60                | C120
            a firm that missed the split keeps its series      | 1 | A 60 100; A 120 100 | C60 C120
            a strike that is a cent off is the adjusted series | 1 | A 30.01 200         | C60
            another account has traded a new series            | 1 | B 120 100           | new
            old terms beside the adjusted ones are listed anew | 1 | A 60 200; A 120 100 | C120 new
            """)
    void aRowMeansTheSeriesThatHadItsTermsOnItsDay(
            String story, int daysAfterCumDay, String statement, String expected) {
        LocalDate day = CUM_DAY.plusDays(daysAfterCumDay);
        List<ReportedContract> contracts = new ArrayList<>();
        RowFaults faults = new RowFaults();
        try (PositionRows rows = new PositionRows()) {
            for (String row : statement.split("; ", -1)) {
                String[] cells = row.split(" ", -1);
                rows.add(new PositionRows.Row(contracts.size(), cells[0], 5, 0, 2, false, 0));
                contracts.add(new ReportedContract(
                        contracts.size(),
                        2,
                        "EUREX",
                        new ContractName(PRODUCT, Expiry.of(LISTING.expiry()), PutCall.CALL, new BigDecimal(cells[1])),
                        ContractFacts.NONE.with(Fact.SIZE, cells.length > 2 ? ContractSize.parse(cells[2]) : null)));
            }

            Map<Integer, SeriesFinder.Found> found = new SeriesMatching(
                            book(), new BookScope(book(), List.of(), Map.of(), day), "", day, faults)
                    .match(contracts, rows);

            assertThat(contracts)
                    .map(row -> found.containsKey(row.index())
                            ? found.get(row.index()).history().id().value()
                            : "new")
                    .containsExactly(expected.split(" ", -1));
            assertThat(faults.list()).isEmpty();
        }
    }

    private static DatedBook book() {
        return (DatedBook) Proxy.newProxyInstance(
                DatedBook.class.getClassLoader(),
                new Class<?>[] {DatedBook.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "everNamed" -> SERIES;
                    case "held" ->
                        SERIES.stream()
                                .collect(Collectors.toMap(
                                        SeriesHistory::id, series -> Map.of("", List.of(new Held("A", 5, 0, 0)))));
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }

    private static SeriesHistory split(String id, String strike, String newStrike) {
        Contract before = new Contract(
                new SeriesId(id),
                LISTING,
                PRODUCT,
                new Isin("DE0099006065"),
                new BigDecimal(strike),
                0,
                LISTING.standardSize(),
                ContractStatus.ACTIVE,
                null,
                false);
        Contract after = before.withFigures(ContractSize.parse("200"), new BigDecimal(newStrike), 1, null);
        return new SeriesHistory(
                before.seriesId(),
                List.of(
                        new SeriesRecord(
                                origin(1, Cause.Kind.IMPORT, null, CUM_DAY),
                                new ContractFact(before, Set.of(), 2),
                                false,
                                null),
                        new SeriesRecord(
                                origin(2, Cause.Kind.BOOKING, new UUID(0, 1), EX_DAY),
                                new ContractFact(after, Set.of(), 0),
                                false,
                                new SeriesRecord.Effect(before, null, 1, after.size(), false, null))));
    }

    private static Origin origin(long id, Cause.Kind kind, UUID action, LocalDate day) {
        return new Origin(
                new Cause(id, kind, action, day, null, false, new Stamp(new User("maker"), Instant.EPOCH, null)),
                id,
                "",
                null,
                true,
                false);
    }
}
