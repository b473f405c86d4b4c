package dev.exdate.rest.console;

import static java.util.stream.Collectors.joining;

import dev.exdate.application.book.TraceContract;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Raw and adjusted settlement prices as two lines of an SVG, one step for each day that has a price. */
public record Chart(String raw, String adjusted, BigDecimal low, BigDecimal high, LocalDate from, LocalDate to) {
    private static final int LEFT = 70;
    private static final int WIDTH = 480;
    private static final int TOP = 10;
    private static final int HEIGHT = 130;

    /** Of at least one price, oldest first. */
    static Chart of(List<TraceContract.RestatedPrice> prices) {
        List<BigDecimal> all = prices.stream()
                .flatMap(price -> Stream.of(price.raw(), price.adjusted()))
                .toList();
        BigDecimal low = Collections.min(all);
        BigDecimal high = Collections.max(all);
        return new Chart(
                points(prices.stream().map(TraceContract.RestatedPrice::raw).toList(), low, high),
                points(
                        prices.stream()
                                .map(TraceContract.RestatedPrice::adjusted)
                                .toList(),
                        low,
                        high),
                low,
                high,
                prices.get(0).date(),
                prices.get(prices.size() - 1).date());
    }

    // A single price is drawn as a level line.
    private static String points(List<BigDecimal> values, BigDecimal low, BigDecimal high) {
        double range = high.subtract(low).doubleValue();
        int steps = Math.max(values.size() - 1, 1);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(n -> {
                    BigDecimal value = values.get(Math.min(n, values.size() - 1));
                    double drop = range == 0 ? 0.5 : high.subtract(value).doubleValue() / range;
                    return (LEFT + WIDTH * n / steps) + "," + Math.round(TOP + HEIGHT * drop);
                })
                .collect(joining(" "));
    }
}
