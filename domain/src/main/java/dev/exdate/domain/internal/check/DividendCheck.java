package dev.exdate.domain.internal.check;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.terms.Terms;
import dev.exdate.domain.terms.TermsFields;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets the imported ordinary dividends against an event's terms. */
public final class DividendCheck {
    /** No company pays two ordinary dividends within so many days. */
    private static final int NEARBY_DAYS = 7;

    private DividendCheck() {}

    /** An imported dividend that cannot be right if the terms are. */
    public record Conflict(BookRow.Dividend imported, String description) {}

    public static List<Conflict> conflicts(@Nullable Terms terms, LocalDate exDay, List<BookRow.Dividend> imported) {
        if (!(terms instanceof Terms.SpecialDividend || terms instanceof Terms.CashAndConsolidation)) {
            return List.of();
        }
        return imported.stream()
                .filter(dividend -> Math.abs(ChronoUnit.DAYS.between(exDay, dividend.exDate())) <= NEARBY_DAYS
                        && dividend.amount().amount().signum() > 0)
                .flatMap(dividend -> likelySlip(terms, exDay, dividend)
                        .map(slip -> new Conflict(
                                dividend,
                                "The imported dividends have " + dividend.amount() + ", ex " + dividend.exDate()
                                        + ". The terms, ex " + exDay + ", are: " + terms.describe() + ". " + slip))
                        .stream())
                .toList();
    }

    private static Optional<String> likelySlip(Terms terms, LocalDate exDay, BookRow.Dividend dividend) {
        TermsFields fields = TermsFields.of(terms);
        Money imported = dividend.amount();
        Money stated = fields.ordinaryDividend();
        BigDecimal special =
                Objects.requireNonNull(fields.cash()).in(imported.currency()).orElse(null);
        BigDecimal ordinary = stated == null
                ? BigDecimal.ZERO
                : stated.in(imported.currency()).orElse(null);
        boolean sameDay = dividend.exDate().equals(exDay);
        if (ordinary != null && imported.amount().compareTo(ordinary) == 0) {
            return sameDay ? Optional.empty() : Optional.of("The import probably has the wrong ex date.");
        }
        if (special != null && imported.amount().compareTo(special) == 0) {
            return Optional.of("The import probably counts the special payment as an ordinary dividend.");
        }
        if (special != null
                && ordinary != null
                && (imported.amount().compareTo(special.add(ordinary)) == 0
                        || (terms instanceof Terms.CashAndConsolidation
                                && imported.amount().compareTo(special) > 0))) {
            return Optional.of("The import probably adds the special payment to the ordinary dividend.");
        }
        // A zero in the terms says that the exchange leaves the ordinary dividend out, whatever it is.
        if (stated == null || stated.amount().signum() == 0 || (ordinary == null && sameDay)) {
            return Optional.empty();
        }
        return Optional.of(
                sameDay
                        ? "One of the two has the wrong ordinary dividend."
                        : "The import probably has the wrong ex date.");
    }
}
