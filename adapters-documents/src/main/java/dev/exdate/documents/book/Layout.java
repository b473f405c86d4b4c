package dev.exdate.documents.book;

import dev.exdate.domain.book.BookKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The columns of one kind of file, in the order in which they are exported. */
record Layout(BookKind kind, List<Column> exported) {
    private static final List<Column> SERIES_KEY =
            List.of(Column.VENUE, Column.PRODUCT, Column.EXPIRY, Column.PUT_CALL, Column.STRIKE, Column.VERSION);
    private static final Set<Column> OPTIONAL = EnumSet.of(
            Column.SERIES_ID,
            Column.PUT_CALL,
            Column.STRIKE,
            Column.VERSION,
            Column.STRIKE_DECIMALS,
            Column.PRICE_DECIMALS,
            Column.STATUS,
            Column.REFERENCE_PRICE,
            Column.O_CLASS,
            Column.BASKET,
            Column.TICK_SIZE,
            Column.LIMIT_PRICE);

    static Layout of(BookKind kind) {
        String labels = switch (kind) {
            case CONTRACTS ->
                "series_id venue product kind flex underlying_isin currency calendar standard_size "
                        + "expiry put_call strike version contract_size strike_decimals price_decimals "
                        + "status reference_price o_class basket tick_size";
            case POSITIONS -> "account series_id long short";
            case ORDERS -> "order_id account series_id side quantity limit_price status";
            case SETTLEMENTS -> "date series_id settlement_price open_interest";
            case CLOSES -> "date isin price currency";
            case DIVIDENDS -> "isin ex_date amount currency";
        };
        return new Layout(
                kind,
                Arrays.stream(labels.split(" "))
                        .map(label -> Column.headed(label).orElseThrow())
                        .toList());
    }

    /** A book without ticks is written without their column. */
    List<String> labels(boolean withTicks) {
        return exported.stream()
                .filter(column -> withTicks || column != Column.TICK_SIZE)
                .map(Column::label)
                .toList();
    }

    List<String> labels() {
        return exported.stream().map(Column::label).toList();
    }

    /** The column with that heading, if this kind of file reads it. */
    Optional<Column> column(String heading) {
        return Column.headed(heading)
                .filter(column -> exported.contains(column) || (namesSeries() && SERIES_KEY.contains(column)));
    }

    /** The columns that a header with those present still needs. */
    List<Column> missing(Set<Column> present) {
        List<Column> needed = new ArrayList<>(exported);
        needed.removeAll(OPTIONAL);
        if (kind == BookKind.CONTRACTS) {
            // Only the version tells an adjusted option from a standard one with the same strike.
            if (present.contains(Column.STRIKE) || present.contains(Column.PUT_CALL)) {
                needed.addAll(List.of(Column.PUT_CALL, Column.STRIKE, Column.VERSION));
            }
        } else if (namesSeries() && !present.contains(Column.SERIES_ID)) {
            boolean triesKey = SERIES_KEY.stream().anyMatch(present::contains);
            needed.addAll(triesKey ? List.of(Column.VENUE, Column.PRODUCT, Column.EXPIRY) : List.of(Column.SERIES_ID));
        }
        needed.removeAll(present);
        return needed;
    }

    /** Whether a line may stop short of that column: if its value is needed after all, the row is refused or an action is held. */
    boolean mayStopBefore(Column column) {
        if (column == Column.OPEN_INTEREST || column == Column.SETTLEMENT_PRICE) {
            return true;
        }
        return kind == BookKind.CONTRACTS
                && (column == Column.PUT_CALL
                        || column == Column.STRIKE
                        || column == Column.STRIKE_DECIMALS
                        || column == Column.PRICE_DECIMALS);
    }

    private boolean namesSeries() {
        return exported.contains(Column.SERIES_ID);
    }
}
