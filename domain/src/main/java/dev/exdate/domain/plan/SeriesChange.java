package dev.exdate.domain.plan;

import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.SeriesId;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan does to one series and, through it, to every position and order in that series.
 *
 * @param before absent for a series that the plan creates
 * @param twinOf the series whose positions a new O-class series copies
 * @param positionFactor what longs and shorts are multiplied by; 0 closes them
 * @param cash paid on the positions as they were before
 */
public record SeriesChange(
        @Nullable Contract before,
        Contract after,
        @Nullable SeriesId twinOf,
        long positionFactor,
        boolean cancelsOrders,
        Figures figures,
        @Nullable CashDue cash) {

    /**
     * The figures behind a change, per old contract and in its own currency.
     *
     * @param wholeLot the adjusted size before any O-class split; absent if the ratio was not applied
     * @param equalisation if positive, the holder pays the writer
     * @param roundingValue what rounding added to a future's value: new price x new shares, less old price x old shares
     * @param fairValue the price at which a cash offer closes the series, with the {@code volatility} behind an estimate
     * @param ratio the series' own, where it is not the share's
     */
    public record Figures(
            @Nullable BigDecimal settlement,
            @Nullable ContractSize wholeLot,
            @Nullable BigDecimal equalisation,
            @Nullable BigDecimal roundingValue,
            @Nullable BigDecimal fairValue,
            @Nullable BigDecimal volatility,
            @Nullable BigDecimal ratio) {
        public static final Figures NONE = new Figures(null, null, null, null, null, null);

        public Figures(
                @Nullable BigDecimal settlement,
                @Nullable ContractSize wholeLot,
                @Nullable BigDecimal equalisation,
                @Nullable BigDecimal roundingValue,
                @Nullable BigDecimal fairValue,
                @Nullable BigDecimal volatility) {
            this(settlement, wholeLot, equalisation, roundingValue, fairValue, volatility, null);
        }

        /** What each old long contract receives, as all cash is shown; negative if it pays. */
        public @Nullable BigDecimal equalisationToLong() {
            return equalisation == null ? null : equalisation.negate();
        }
    }

    /** A change that moves no position and no cash. */
    public static SeriesChange plain(Contract before, Contract after, boolean cancelsOrders) {
        return new SeriesChange(before, after, null, 1, cancelsOrders, Figures.NONE, null);
    }

    /** Whether it gives a future a new reference price. */
    public boolean repriced() {
        return figures.wholeLot() != null
                && figures.settlement() != null
                && after.referencePrice() != null
                && !after.listing().kind().isOption();
    }

    /** The series in which the positions that it acts on are held. */
    public SeriesId source() {
        return twinOf != null ? twinOf : after.seriesId();
    }

    /** What it makes of one position in its {@link #source}. */
    public PositionChange move(String account, long longs, long shorts) {
        boolean copied = twinOf != null;
        return new PositionChange(
                account,
                after.seriesId(),
                copied ? 0 : longs,
                copied ? 0 : shorts,
                Math.multiplyExact(longs, positionFactor),
                Math.multiplyExact(shorts, positionFactor));
    }

    /** What it does besides changing size, strike and price, in a few words each. */
    public List<String> remarks() {
        if (before == null) {
            return List.of("new O-class " + after.product() + ", split off from " + twinOf);
        }
        return Stream.of(
                        after.version() == before.version() ? null : "version " + after.version(),
                        positionFactor == 1
                                ? null
                                : positionFactor == 0 ? "positions closed" : "positions x " + positionFactor,
                        after.product().equals(before.product()) ? null : "now " + after.product(),
                        after.underlying().equals(before.underlying()) ? null : "now on " + after.underlying(),
                        Objects.equals(after.basket(), before.basket()) ? null : "delivers " + after.basket(),
                        figures.fairValue() == null
                                ? null
                                : (cash != null && cash.kind() == CashKind.FAIR_VALUE
                                                ? "fair value "
                                                : "estimated fair value ")
                                        + figures.fairValue().toPlainString(),
                        figures.equalisation() == null || figures.equalisation().signum() == 0
                                ? null
                                : "equalisation to a long "
                                        + figures.equalisation().negate().toPlainString(),
                        after.status() == before.status()
                                ? null
                                : after.status().name().toLowerCase(Locale.ROOT))
                .filter(Objects::nonNull)
                .toList();
    }

    public SeriesChange becoming(Contract changed, long factor) {
        return new SeriesChange(before, changed, twinOf, factor, cancelsOrders, figures, cash);
    }
}
