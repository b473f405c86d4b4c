package dev.exdate.bootstrap.days;

import dev.exdate.bootstrap.days.Step.Event;
import dev.exdate.bootstrap.days.Step.Holding;
import dev.exdate.bootstrap.days.Step.Series;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a fortnight must end in, worked out from its last word on each fact. The order of arrival plays no other part. */
final class Model {
    static final BigDecimal DIVIDEND = new BigDecimal("5");
    private static final BigDecimal LOT = new BigDecimal("100");

    private final Fortnight fortnight;
    private final Map<String, TreeMap<Integer, Step.Statement>> statements = new TreeMap<>();
    private final Map<String, Integer> priceLevels = new HashMap<>();
    private final Map<Event, Integer> closeLevels = new EnumMap<>(Event.class);

    /** A series as a back office knows it on some day. */
    record Terms(String product, BigDecimal strike, int version, BigDecimal size) {
        @Override
        public String toString() {
            return product + " " + (strike == null ? "" : plain(strike)) + " v" + version + " x" + plain(size);
        }
    }

    Model(Fortnight fortnight) {
        this.fortnight = fortnight;
        for (Step step : fortnight.steps()) {
            if (step instanceof Step.Statement statement) {
                statements
                        .computeIfAbsent(statement.source(), source -> new TreeMap<>())
                        .put(statement.day(), statement);
            } else if (step instanceof Step.Prices prices) {
                priceLevels.put(priceKey(prices.event(), prices.ofExDay()), prices.level());
            } else if (step instanceof Step.Close close) {
                closeLevels.put(close.event(), close.level());
            }
        }
    }

    static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    BigDecimal close(Event event, int level) {
        return afterSplits(
                new BigDecimal(List.of("50", "41.30", "52.15").get(level)), event.future, fortnight.day(event, false));
    }

    BigDecimal price(Series series, int day, int level) {
        return afterSplits(
                BigDecimal.valueOf(
                        (series.strike == null ? 4_000 : 100) + 37L * day + 113L * level + 59L * series.ordinal(), 2),
                series,
                day);
    }

    private BigDecimal afterSplits(BigDecimal price, Series series, int day) {
        long factor = Stream.of(Event.values())
                .filter(event -> event.future == series && fortnight.day(event, true) <= day)
                .mapToLong(event -> event.factor)
                .reduce(1, Math::multiplyExact);
        return price.divide(BigDecimal.valueOf(factor), 2, RoundingMode.HALF_UP);
    }

    int priceLevel(Event event, boolean exDay) {
        return priceLevels.getOrDefault(priceKey(event, exDay), 0);
    }

    int closeLevel(Event event) {
        return closeLevels.getOrDefault(event, 0);
    }

    boolean exists(Series series, int day) {
        return series != Series.O_CLASS || day >= fortnight.day(Event.O_CLASS_DIVIDEND, true);
    }

    Terms terms(Series series, int day) {
        BigDecimal strike = series.strike == null ? null : new BigDecimal(series.strike);
        if (series == Series.O_CLASS) {
            return new Terms(
                    series.product,
                    null,
                    0,
                    LOT.divide(ratio(Event.O_CLASS_DIVIDEND), 0, RoundingMode.HALF_UP)
                            .subtract(LOT));
        }
        if (series.share != 0 || day < fortnight.day(Event.EUREX_DIVIDEND, true)) {
            return new Terms(series.product, strike, 0, LOT);
        }
        BigDecimal ratio = ratio(Event.EUREX_DIVIDEND);
        return strike == null
                ? new Terms(series.product, null, 0, LOT.divide(ratio, 4, RoundingMode.HALF_UP))
                : new Terms(
                        series.product,
                        strike.multiply(ratio).setScale(2, RoundingMode.HALF_UP),
                        1,
                        LOT.divide(ratio, 0, RoundingMode.HALF_UP));
    }

    /** The net position of each account in each contract. */
    Sums book(int day) {
        Sums book = new Sums();
        held(day, day)
                .forEach((holding, net) ->
                        book.add(holding.account() + " " + terms(holding.series(), day), BigDecimal.valueOf(net)));
        return book;
    }

    Sums cash() {
        Sums cash = new Sums();
        for (Event event : Event.values()) {
            int exDay = fortnight.day(event, true);
            opening(event, exDay).forEach((holding, net) -> {
                Series series = holding.series();
                BigDecimal size = terms(series, exDay).size();
                BigDecimal perLong = series.strike == null
                        ? price(event.future, exDay, priceLevel(event, true))
                                .subtract(reference(event))
                                .multiply(size)
                        : price(series, exDay - 1, priceLevel(event, false))
                                .multiply(LOT.subtract(size.multiply(ratio(event))));
                cash.add(
                        event + " " + holding.account()
                                + (series.strike == null ? " VARIATION_MARGIN" : " EQUALISATION"),
                        perLong.multiply(BigDecimal.valueOf(net)).setScale(2, RoundingMode.HALF_UP));
            });
        }
        return cash;
    }

    /** What all instructions to trade come to, for each account, contract and price. */
    Sums trades() {
        Sums trades = new Sums();
        for (Event event : Event.values()) {
            int exDay = fortnight.day(event, true);
            for (int day : List.of(exDay - 1, exDay)) {
                BigDecimal future =
                        day == exDay ? reference(event) : price(event.future, day, priceLevel(event, false));
                opening(event, day)
                        .forEach((holding, net) -> trades.add(
                                event + " " + holding.account() + " " + terms(holding.series(), day) + " at "
                                        + (holding.series().strike == null ? plain(future) : "0"),
                                BigDecimal.valueOf(day == exDay ? net : -net)));
            }
        }
        return trades;
    }

    /** The last cum day's positions on an event's share, in the units of that day or of the next. */
    private Map<Holding, Long> opening(Event event, int day) {
        Map<Holding, Long> held = held(fortnight.day(event, false), day);
        held.keySet().removeIf(holding -> holding.series().share != event.future.share);
        return held;
    }

    /** Each source's latest statement by one day, carried through the events up to another. */
    private Map<Holding, Long> held(int reportedBy, int day) {
        Map<Holding, Long> held = new HashMap<>();
        statements.values().stream()
                .map(days -> days.floorEntry(reportedBy))
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .forEach(statement -> statement.quantities().forEach((holding, quantity) -> {
                    long carried = exists(holding.series(), statement.day()) ? quantity : 0;
                    for (Event event : Event.values()) {
                        int exDay = fortnight.day(event, true);
                        boolean applies = event.future == holding.series() && statement.day() < exDay && exDay <= day;
                        carried *= applies ? event.factor : 1;
                        if (applies && event == Event.O_CLASS_DIVIDEND) {
                            held.merge(new Holding(holding.account(), Series.O_CLASS), carried, Long::sum);
                        }
                    }
                    held.merge(holding, carried, Long::sum);
                }));
        return held;
    }

    private BigDecimal reference(Event event) {
        return price(event.future, fortnight.day(event, false), priceLevel(event, false))
                .multiply(ratio(event))
                .setScale(4, RoundingMode.HALF_UP);
    }

    private BigDecimal ratio(Event event) {
        BigDecimal close = close(event, closeLevel(event));
        return event.factor > 1
                ? BigDecimal.ONE.divide(BigDecimal.valueOf(event.factor), 8, RoundingMode.HALF_UP)
                : close.subtract(DIVIDEND).divide(close, 8, RoundingMode.HALF_UP);
    }

    // One split's ex day can be the other's last cum day.
    private String priceKey(Event event, boolean exDay) {
        return event.future + " " + fortnight.day(event, exDay);
    }
}
