package dev.exdate.domain.fairvalue;

import static java.util.stream.Collectors.joining;

import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an operator supplies to close contracts on a cash offer.
 *
 * @param unconditional whether the offer has become so; nothing is closed before
 * @param announcementDate volatilities are implied from the ten trading days before it
 * @param rate a year's continuously compounded interest: 0.02 for 2%
 * @param europeanProducts the option products that cannot be exercised early; all others are American
 * @param volatilities per series, in place of implied ones: 0.25 for 25%
 * @param publishedPrices the exchange's prices per series, in place of our estimates
 */
public record FairValueInputs(
        boolean unconditional,
        @Nullable LocalDate announcementDate,
        @Nullable BigDecimal rate,
        List<ProductCode> europeanProducts,
        Map<SeriesId, BigDecimal> volatilities,
        Map<SeriesId, BigDecimal> publishedPrices) {
    public static final FairValueInputs NONE = new FairValueInputs(false, null, null, List.of(), Map.of(), Map.of());
    private static final BigDecimal MOST_VOLATILITY = BigDecimal.valueOf(5);

    public FairValueInputs {
        europeanProducts = List.copyOf(europeanProducts);
        volatilities = Collections.unmodifiableMap(new TreeMap<>(volatilities));
        publishedPrices = Collections.unmodifiableMap(new TreeMap<>(publishedPrices));
        if (rate != null && rate.abs().compareTo(new BigDecimal("0.5")) > 0) {
            throw Refusal.field(
                    "rate", "NUMBER_OUT_OF_RANGE", "Give the rate as a part from -0.5 to 0.5: 0.02 for 2%.");
        }
        volatilities.forEach((series, volatility) -> {
            if (volatility.signum() <= 0 || volatility.compareTo(MOST_VOLATILITY) > 0) {
                throw Refusal.field(
                        "volatilities." + series,
                        "NUMBER_OUT_OF_RANGE",
                        "Give a volatility above 0 and up to 5: 0.25 for 25%.");
            }
        });
        publishedPrices.forEach(
                (series, price) -> Refusal.at("publishedPrices." + series, () -> Decimals.notNegative(price)));
    }

    /** The inputs that are set, as a phrase. */
    public String describe() {
        return Stream.of(
                        unconditional ? "unconditional" : null,
                        announcementDate == null ? null : "announced " + announcementDate,
                        rate == null ? null : "rate " + rate.toPlainString(),
                        europeanProducts.isEmpty() ? null : "European " + europeanProducts,
                        volatilities.isEmpty() ? null : "volatilities " + volatilities,
                        publishedPrices.isEmpty() ? null : "published prices " + publishedPrices)
                .filter(Objects::nonNull)
                .collect(joining("; "));
    }
}
