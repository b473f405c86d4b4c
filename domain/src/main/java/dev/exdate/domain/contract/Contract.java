package dev.exdate.domain.contract;

import dev.exdate.domain.market.Isin;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One series in the book, as it stands. Faults are named after the columns of the contracts file.
 *
 * @param referencePrice a future's last cum settlement price times the ratio, from its latest adjustment
 * @param oClass whether it belongs to a Euronext O-class, which is adjusted in place
 * @param basket what it delivers for each unit of its size after a spin-off; absent while that is one share
 */
public record Contract(
        SeriesId seriesId,
        Listing listing,
        ProductCode product,
        Isin underlying,
        @Nullable BigDecimal strike,
        int version,
        ContractSize size,
        ContractStatus status,
        @Nullable BigDecimal referencePrice,
        boolean oClass,
        @Nullable Basket basket) {
    public Contract {
        if (listing.kind().isOption()) {
            BigDecimal given = Refusal.required("strike", strike);
            Refusal.at("strike", () -> Decimals.positive(given));
        } else if (strike != null) {
            throw Refusal.field("strike", "NOT_FOR_FUTURES", "A future has no strike. Leave this empty.");
        }
        if (version < 0) {
            throw Refusal.field("version", "NEGATIVE", "Versions count from 0. Give zero or more.");
        }
    }

    /** A series on one plain share. */
    public Contract(
            SeriesId seriesId,
            Listing listing,
            ProductCode product,
            Isin underlying,
            @Nullable BigDecimal strike,
            int version,
            ContractSize size,
            ContractStatus status,
            @Nullable BigDecimal referencePrice,
            boolean oClass) {
        this(seriesId, listing, product, underlying, strike, version, size, status, referencePrice, oClass, null);
    }

    /** The shares behind one unit of its size. */
    public Basket deliverable() {
        return basket == null ? Basket.of(underlying) : basket;
    }

    /** Whether it is on one of these shares, or on a basket that holds one. */
    public boolean isOn(Set<Isin> shares) {
        return shares.contains(underlying)
                || (basket != null && basket.components().stream().anyMatch(part -> shares.contains(part.isin())));
    }

    public Contract withBasket(@Nullable Basket newBasket) {
        return new Contract(
                seriesId,
                listing,
                product,
                underlying,
                strike,
                version,
                size,
                status,
                referencePrice,
                oClass,
                newBasket);
    }

    public SeriesKey key() {
        return new SeriesKey(listing.venue(), product, listing.expiry(), listing.putCall(), strike, version);
    }

    /** Whether it still exists on that day, and so takes an adjustment that is effective then. */
    public boolean livesOn(LocalDate day) {
        return status != ContractStatus.DELISTED && !listing.expiry().isBefore(day);
    }

    public Contract withFigures(
            ContractSize newSize,
            @Nullable BigDecimal newStrike,
            int newVersion,
            @Nullable BigDecimal newReferencePrice) {
        return new Contract(
                seriesId,
                listing,
                product,
                underlying,
                newStrike,
                newVersion,
                newSize,
                status,
                newReferencePrice,
                oClass,
                basket);
    }

    public Contract withSize(ContractSize newSize) {
        return withFigures(newSize, strike, version, referencePrice);
    }

    public Contract withStatus(ContractStatus newStatus) {
        return new Contract(
                seriesId,
                listing,
                product,
                underlying,
                strike,
                version,
                size,
                newStatus,
                referencePrice,
                oClass,
                basket);
    }

    public Contract withNames(ProductCode newProduct, Isin newUnderlying) {
        return new Contract(
                seriesId,
                listing,
                newProduct,
                newUnderlying,
                strike,
                version,
                size,
                status,
                referencePrice,
                oClass,
                basket);
    }

    /** Its O-class series: {@code UO6-JUN16} in {@code U6O} is {@code UO6-JUN16.U6O}. */
    public Contract twin(ProductCode code, ContractSize twinSize) {
        return new Contract(
                new SeriesId(seriesId + "." + code),
                listing,
                code,
                underlying,
                strike,
                version,
                twinSize,
                status,
                referencePrice,
                true,
                basket);
    }
}
