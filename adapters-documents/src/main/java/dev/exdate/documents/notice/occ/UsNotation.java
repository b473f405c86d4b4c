package dev.exdate.documents.notice.occ;

import dev.exdate.documents.notice.text.Passage;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import java.math.BigDecimal;
import java.util.Locale;

/** Figures and symbols as American documents print them: a comma separates thousands, and a leading zero may be missing. */
final class UsNotation {
    static final String NUMBER =
            "(?<![\\d.,])(?:(?:\\d{1,3}(?:,\\d{3}){1,3}|\\d{1,9})(?:\\.\\d{1,10})?|\\.\\d{1,10})(?![\\d/]|[.,]\\d)";
    static final String SYMBOL = "(?=\\d?[a-z])[a-z0-9]{1,8}(?:\\.[a-z]{1,2})?\\b";
    static final Currency DOLLAR = new Currency("USD");

    private UsNotation() {}

    static BigDecimal number(Passage part) {
        return new BigDecimal(part.words().replace(",", ""));
    }

    static Isin share(Passage symbol) {
        return Isin.ofTicker(Venue.OCC, symbol.words());
    }

    /** Whether a word is in capitals, as a symbol is. In a text that is all in one case, any word may be. */
    static boolean isSymbol(Passage word) {
        return !word.hasMixedCase() || word.words().equals(word.words().toUpperCase(Locale.ROOT));
    }

    /** Whether two figures agree as far as a memo prints them, which is to a ten-thousandth of a share in a hundred. */
    static boolean agree(BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().compareTo(new BigDecimal("0.000001")) <= 0;
    }
}
