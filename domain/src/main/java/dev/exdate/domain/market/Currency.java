package dev.exdate.domain.market;

import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** An ISO 4217 currency, or {@code GBX} for pence. */
public record Currency(String code) {
    private static final Set<String> ISO = java.util.Currency.getAvailableCurrencies().stream()
            .map(java.util.Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    public static final Currency EUR = new Currency("EUR");
    public static final Currency GBP = new Currency("GBP");
    public static final Currency GBX = new Currency("GBX");

    public Currency {
        if (!isKnown(code)) {
            throw Refusal.invalid(
                    "INVALID_CURRENCY",
                    code,
                    "\"" + Fault.shorten(code)
                            + "\" is not a currency. Give an ISO code such as EUR, or GBX for pence.");
        }
    }

    /** Reads a code in any letter case, except that {@code GBp} is the market's spelling of pence. */
    public static Currency parse(String text) {
        return text.strip().equals("GBp") ? GBX : new Currency(text.strip().toUpperCase(Locale.ROOT));
    }

    public static boolean isKnown(String code) {
        return code.equals("GBX") || ISO.contains(code);
    }

    /** The currency in which cash is paid: pence settle in pounds. */
    public Currency settlement() {
        return equals(GBX) ? GBP : this;
    }

    /** How many of this make one of the settlement currency: 100 for pence, else 1. */
    public BigDecimal perSettlementUnit() {
        return equals(GBX) ? BigDecimal.valueOf(100) : BigDecimal.ONE;
    }

    @Override
    public String toString() {
        return code;
    }
}
