package dev.exdate.domain.reconciliation;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.number.Decimals;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the published figures that are about one series. */
public final class PublishedFigures {
    private static final int USUAL_STRIKE_DECIMALS = 2;

    private final PublishedResult published;

    public PublishedFigures(PublishedResult published) {
        this.published = published;
    }

    /**
     * The adjusted contract, with each figure that the exchange gives for it put in place of Exdate's.
     *
     * @param oClass where a lot may be split, the class that would take its excess
     */
    public Contract adopt(Contract before, Contract ours, @Nullable ProductCode oClass) {
        ContractSize size = only(sizes(before).stream().map(PublishedResult.Size::after))
                .map(ContractSize::new)
                .orElse(ours.size());
        ContractSize standard = before.listing().standardSize();
        if (oClass != null && size.equals(standard) && ours.size().exceeds(standard)) {
            // The printed size is the standard class's own, not the whole lot.
            size = only(published.sizes().stream()
                            .filter(row -> oClass.equals(row.product()) && !oClass.equals(before.product()))
                            .map(PublishedResult.Size::after))
                    .map(printed -> new ContractSize(
                            Decimals.same(printed, ours.size().shares())
                                    ? printed
                                    : standard.shares().add(printed)))
                    .orElse(ours.size());
        }
        BigDecimal strike = only(strikes(before).stream().map(row -> scaled(row.after(), before)))
                .orElse(ours.strike());
        BigDecimal price =
                only(prices(before).stream().map(PublishedResult.Price::after)).orElse(ours.referencePrice());
        return ours.withFigures(size, strike, ours.version(), price);
    }

    /** The price at which the exchange closes the series, if its table gives exactly one. */
    public Optional<BigDecimal> fairValue(Contract contract) {
        return only(published.fairValues().stream()
                .filter(row -> row.product().equals(contract.product())
                        && !contract.listing().flex()
                        && row.expiry().equals(YearMonth.from(contract.listing().expiry()))
                        && row.putCall() == contract.listing().putCall()
                        && (row.version() == null || row.version() == contract.version())
                        && Decimals.same(
                                row.strike() == null ? null : scaled(row.strike(), contract), contract.strike()))
                .map(PublishedResult.FairValue::price));
    }

    /** The size rows for a series. Its old size identifies a row best, since versions get misprinted. */
    List<PublishedResult.Size> sizes(Contract before) {
        boolean option = before.listing().kind().isOption();
        List<PublishedResult.Size> rows = ofProduct(published.sizes(), PublishedResult.Size::product, before).stream()
                .filter(row -> row.lepo() == (before.listing().kind() == ContractKind.LEPO))
                .toList();
        List<PublishedResult.Size> bySize = rows.stream()
                .filter(row -> Decimals.same(row.before(), before.size().shares())
                        && (row.product() != null || option || row.oldVersion() == null))
                .toList();
        if (!bySize.isEmpty()) {
            return bySize;
        }
        boolean standard = before.size().equals(before.listing().standardSize());
        return rows.stream()
                .filter(row -> {
                    if (row.oldVersion() != null && option) {
                        return row.oldVersion() == before.version();
                    }
                    // A bare figure is about the standard series, and about options if it names no product.
                    return option ? standard && row.before() == null : row.product() != null;
                })
                .toList();
    }

    List<PublishedResult.Strike> strikes(Contract before) {
        if (before.strike() == null || before.listing().flex()) {
            return List.of();
        }
        return ofProduct(published.strikes(), PublishedResult.Strike::product, before).stream()
                .filter(row -> (row.oldVersion() == null || row.oldVersion() == before.version())
                        && Decimals.same(scaled(row.before(), before), before.strike()))
                .toList();
    }

    List<PublishedResult.Price> prices(Contract before) {
        if (before.listing().kind().isOption() || before.listing().flex()) {
            return List.of();
        }
        YearMonth month = YearMonth.from(before.listing().expiry());
        return ofProduct(published.prices(), PublishedResult.Price::product, before).stream()
                .filter(row -> row.expiry().equals(month)
                        && (row.product() != null || before.listing().kind() == ContractKind.FUTURE))
                .toList();
    }

    List<PublishedResult.Payment> payments(Contract before) {
        return published.payments().stream()
                .filter(row -> row.product().equals(before.product())
                        && row.putCall() == before.listing().putCall()
                        && Decimals.same(row.strike(), before.strike())
                        && row.expiry().equals(YearMonth.from(before.listing().expiry())))
                .toList();
    }

    /** A printed strike at the product's scale: {@code 2200} is 22.00 where strikes have two decimals. */
    static BigDecimal scaled(String printed, Contract contract) {
        BigDecimal number = Decimals.parse(printed.replace(',', '.'));
        return number.scale() > 0
                ? number
                : number.movePointLeft(requireNonNullElse(contract.listing().strikeDecimals(), USUAL_STRIKE_DECIMALS));
    }

    // Rows that name no product count only where none names this one.
    private static <T> List<T> ofProduct(List<T> rows, Function<T, @Nullable ProductCode> product, Contract contract) {
        List<T> named = rows.stream()
                .filter(row -> contract.product().equals(product.apply(row)))
                .toList();
        return named.isEmpty()
                ? rows.stream().filter(row -> product.apply(row) == null).toList()
                : named;
    }

    private static Optional<BigDecimal> only(Stream<BigDecimal> figures) {
        TreeSet<BigDecimal> distinct = figures.collect(Collectors.toCollection(TreeSet::new));
        return distinct.size() == 1 ? Optional.of(distinct.first()) : Optional.empty();
    }
}
