package dev.exdate.persistence.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.persistence.TestDatabase;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.facts.SeriesReader;
import dev.exdate.persistence.journal.Causes;
import dev.exdate.persistence.sql.Sql;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Files of facts go into a real PostgreSQL, and the book of each day comes out. */
class PostgresFactStoreTest {
    private static final SeriesId FUTURE = new SeriesId("RWCF-JUN26");
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 9);
    private static final Stamp BY = new Stamp(new User("maker"), Instant.EPOCH, null);

    private TestDatabase database;
    private PostgresFactStore store;

    @BeforeEach
    void importTheContract() throws SQLException {
        database = TestDatabase.migrated();
        Sql sql = database.sql();
        Causes causes = new Causes(sql);
        store = new PostgresFactStore(sql, causes, new SeriesReader(sql, causes));
        ContractSize size = ContractSize.parse("100");
        Listing listing = new Listing(
                Venue.EUREX,
                ContractKind.FUTURE,
                false,
                Currency.EUR,
                new Mic("XETR"),
                size,
                LocalDate.of(2026, 6, 19),
                null,
                null,
                4);
        Contract future = new Contract(
                FUTURE,
                listing,
                new ProductCode("RWCF"),
                new Isin("DE0099006065"),
                null,
                0,
                size,
                ContractStatus.ACTIVE,
                null,
                false);
        database.transaction(() -> load(BookKind.CONTRACTS, 0, List.of(new BookRow.ContractRow(future, false, false))));
    }

    @AfterEach
    void disconnect() throws SQLException {
        database.close();
    }

    @Test
    void anyAccountAndQuantityComesBackFromItsPackedRow() throws SQLException {
        List<BookRow.Position> positions = List.of(
                position("-1", 0, 7),
                position("=A,\"B\" {\\N}", 2_147_483_648L, 1),
                position("Z\u00fcrich \u6771\u4eac", BookRow.MOST_CONTRACTS, BookRow.MOST_CONTRACTS));

        snapshot(0, positions);

        assertThat(book(0)).isEqualTo(positions);
    }

    @Test
    void eachDayHasItsOwnBookInWhateverOrderTheFilesCame() throws SQLException {
        Random random = new Random(7);
        List<List<BookRow.Position>> days = IntStream.range(0, 20)
                .mapToObj(day -> IntStream.range(10, 40)
                        .filter(account -> random.nextInt(5) > 0)
                        .mapToObj(account -> position("A" + account, 1 + random.nextInt(2), random.nextInt(2)))
                        .toList())
                .toList();
        List<Integer> arrival =
                new ArrayList<>(IntStream.range(0, days.size()).boxed().toList());
        Collections.shuffle(arrival, random);

        for (int day : arrival) {
            snapshot(day, days.get(day));
        }

        assertThat(IntStream.range(0, days.size()).mapToObj(this::book).toList())
                .isEqualTo(days);
        assertThat(book(-1)).isEmpty();
        assertThat(database.sql().number("select count(*) from position_period"))
                .as("the days fill several rows")
                .isGreaterThan(1);
    }

    @Test
    void aRefusedFileAndADryRunLeaveNothing() throws SQLException {
        snapshot(0, List.of(position("A", 10, 0)));
        List<String> before = database.rows();

        assertThatThrownBy(() -> snapshot(1, List.of(position("A", 25, 0), position("B", 1, 0), position("B", 2, 0))))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.faults())
                                .extracting(Fault::code, Fault::line)
                                .containsExactly(tuple("DUPLICATE_ROW", 4L)));
        BookImporter.Counts dryRun = database.transaction(() ->
                store.trial(() -> load(BookKind.POSITIONS, 1, List.of(position("B", 1, 0)))));

        assertThat(dryRun).isEqualTo(new BookImporter.Counts(1, 1, 0, 1, List.of()));
        assertThat(database.rows()).isEqualTo(before);
    }

    @Test
    void aCorrectedPriceKeepsTheOneThatItReplacedAndTheOpenInterest() throws SQLException {
        database.transaction(() -> load(
                BookKind.SETTLEMENTS,
                0,
                List.of(new BookRow.Settlement(MONDAY, FUTURE, new BigDecimal("50.00"), 12L))));
        database.transaction(() -> store.load(
                BookImporter.Request.of(BookKind.SETTLEMENTS),
                (rows, faults) -> rows.accept(2, new BookRow.Settlement(MONDAY, FUTURE, new BigDecimal("50.50"), null)),
                null,
                BY));

        assertThat(database.sql()
                        .list(
                                "select concat_ws(' ', fact ->> 'price', price, open_interest) from replaced_price, settlement",
                                row -> row.getString(1)))
                .containsExactly("50.00 50.50 12");
    }

    private static BookRow.Position position(String account, long longs, long shorts) {
        return new BookRow.Position(account, FUTURE, longs, shorts);
    }

    private void snapshot(int day, List<BookRow.Position> positions) throws SQLException {
        database.transaction(() -> load(BookKind.POSITIONS, day, positions));
    }

    private BookImporter.Counts load(BookKind kind, int day, List<? extends BookRow> file) {
        return store.load(
                        new BookImporter.Request(
                                kind, BookImporter.Mode.REPLACE, MONDAY.plusDays(day), false, FileOptions.NONE),
                        (rows, faults) -> IntStream.range(0, file.size())
                                .forEach(index -> rows.accept(index + 2, file.get(index))),
                        null,
                        BY)
                .counts();
    }

    private List<BookRow.Position> book(int day) {
        List<BookRow.Position> positions = new ArrayList<>();
        new PositionReader(database.sql())
                .each(
                        List.of(FUTURE),
                        Moment.closeOf(MONDAY.plusDays(day)),
                        (series, held) ->
                                held.forEach(own -> positions.add(position(own.account(), own.longs(), own.shorts()))));
        return positions;
    }
}
