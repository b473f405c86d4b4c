package dev.exdate.application.adjust;

import dev.exdate.application.statement.HeldSeries;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds prices and strikes that are a hundred times too large or small for the close, as pence are for pounds. */
final class Units {
    private static final String CODE = "PRICE_UNITS";
    private static final BigDecimal FAR = BigDecimal.valueOf(30);

    private Units() {}

    /** One finding for each product whose futures' prices, or strikes, are all that far off. */
    static List<Finding> check(Event event, List<Course> courses, @Nullable Money close) {
        Map<ProductCode, List<HeldSeries>> products = new TreeMap<>();
        courses.stream()
                .map(course -> course.series)
                .filter(series -> level(series) != null && series.lacking().isEmpty())
                .forEach(series -> products.computeIfAbsent(series.contract().product(), code -> new ArrayList<>())
                        .add(series));
        return products.values().stream()
                .filter(all -> close != null && all.stream().allMatch(series -> isFar(series, close)))
                .map(all -> all.get(0))
                .map(series -> event.announcement()
                        .decisions()
                        .weigh(Finding.blocking(
                                CODE,
                                null,
                                ContractName.of(series.contract()) + " has a "
                                        + (series.contract().strike() == null ? "price" : "strike") + " of "
                                        + series.contract().listing().currency() + " " + level(series)
                                        + ", but the close is " + close
                                        + ". One of them may be in pence or cents. Correct the file or --close, or add --currency \""
                                        + series.contract().product() + "=GBX\". If both are right, accept this.")))
                .filter(Finding::blocking)
                .toList();
    }

    private static @Nullable BigDecimal level(HeldSeries series) {
        return switch (series.contract().listing().kind()) {
            case FUTURE -> series.price();
            case OPTION -> series.contract().strike();
            default -> null;
        };
    }

    private static boolean isFar(HeldSeries series, Money close) {
        BigDecimal level = level(series);
        return level != null
                && close.in(series.contract().listing().currency())
                        .filter(price ->
                                level.compareTo(price.multiply(FAR)) > 0 || price.compareTo(level.multiply(FAR)) > 0)
                        .isPresent();
    }
}
