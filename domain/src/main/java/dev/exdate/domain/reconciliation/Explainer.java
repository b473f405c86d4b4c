package dev.exdate.domain.reconciliation;

import dev.exdate.domain.adjustment.Adjustment;
import dev.exdate.domain.adjustment.Prices;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.number.Fraction;
import dev.exdate.domain.number.Rounding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.terms.CashPer;
import dev.exdate.domain.terms.Terms;
import dev.exdate.domain.terms.TermsFields;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for the one changed input that would give the exchange's ratio, by working each candidate through. */
final class Explainer {
    private static final int MOST_DECIMALS = 4;

    private final PublishedResult published;
    private final Plan.Summary summary;
    private final Rulebook rulebook;
    private final @Nullable BigDecimal fxRate;

    Explainer(PublishedResult published, Plan.Summary summary, Rulebook rulebook, @Nullable BigDecimal fxRate) {
        this.published = published;
        this.summary = summary;
        this.rulebook = rulebook;
        this.fxRate = fxRate;
    }

    List<String> explanations() {
        BigDecimal theirs = published.ratio();
        Terms terms = summary.terms();
        Plan.Basis basis = summary.basis();
        if (theirs == null
                || terms == null
                || (basis != null && Decimals.same(theirs, basis.ratio().value()))) {
            return List.of();
        }
        Money ourClose = basis == null ? null : basis.close();
        Money close = publishedClose(terms, ourClose).orElse(ourClose);
        if (close != null && ourClose != null && gives(terms, close, theirs)) {
            return List.of("The exchange's close of " + close + " gives its ratio. Exdate used " + ourClose + ".");
        }
        if (basis != null
                && theirs.scale() < basis.ratio().value().scale()
                && theirs.subtract(basis.working().unrounded()).abs().compareTo(theirs.ulp()) < 0
                && theirs.scale() > 2) {
            return List.of("The published ratio is Exdate's, cut to " + theirs.scale() + " decimals.");
        }
        return candidates(terms, close, theirs).stream()
                .filter(candidate -> gives(candidate.terms(), close, theirs))
                .limit(1)
                .map(candidate ->
                        "The published ratio of " + theirs.toPlainString() + " implies " + candidate.what() + ".")
                .toList();
    }

    private record Candidate(Terms terms, String what) {}

    private Optional<Money> publishedClose(Terms terms, @Nullable Money ours) {
        Money cash = TermsFields.of(terms).cash();
        Optional<Currency> currency = Stream.of(
                        published.cumCurrency(),
                        ours == null ? null : ours.currency(),
                        cash == null ? null : cash.currency())
                .filter(Objects::nonNull)
                .findFirst();
        return Optional.ofNullable(published.cumPrice())
                .flatMap(price -> currency.map(known -> new Money(price, known)));
    }

    private static List<Candidate> candidates(Terms terms, @Nullable Money close, BigDecimal ratio) {
        List<Candidate> candidates = new ArrayList<>();
        if (terms instanceof Terms.Split split) {
            candidates.add(new Candidate(
                    new Terms.Split(/* newShares= */ split.oldShares(), /* oldShares= */ split.newShares()),
                    "that the share counts run the other way"));
            candidates.add(new Candidate(
                    new Terms.BonusIssue(split.newShares(), split.oldShares()),
                    "that the new shares come in addition to the old"));
        } else if (terms instanceof Terms.BonusIssue bonus) {
            candidates.add(new Candidate(
                    new Terms.BonusIssue(/* newShares= */ bonus.heldShares(), /* heldShares= */ bonus.newShares()),
                    "that the share counts run the other way"));
            candidates.add(new Candidate(
                    new Terms.Split(bonus.newShares(), bonus.heldShares()), "that the new shares replace the old"));
        } else if (terms instanceof Terms.CashAndConsolidation both) {
            boolean perOld = both.cashPer() == CashPer.OLD_SHARE;
            candidates.add(new Candidate(
                    new Terms.CashAndConsolidation(
                            both.cash(),
                            both.newShares(),
                            both.oldShares(),
                            perOld ? CashPer.NEW_SHARE : CashPer.OLD_SHARE,
                            both.ordinaryDividend()),
                    "that the cash is per " + (perOld ? "new" : "old") + " share"));
            candidates.add(new Candidate(
                    new Terms.CashAndConsolidation(
                            otherUnit(both.cash()),
                            both.newShares(),
                            both.oldShares(),
                            both.cashPer(),
                            both.ordinaryDividend()),
                    "cash of " + otherUnit(both.cash())));
        } else if (terms instanceof Terms.SpecialDividend special
                && close != null
                && ratio.compareTo(BigDecimal.ONE) < 0) {
            candidates.add(new Candidate(
                    new Terms.SpecialDividend(otherUnit(special.cash()), special.ordinaryDividend()),
                    "cash of " + otherUnit(special.cash())));
            // R = (S - D - E) / (S - D), so D = S - E / (1 - R).
            special.cash()
                    .in(close.currency())
                    .ifPresent(cash -> amounts(
                                    Fraction.of(close.amount())
                                            .minus(new Fraction(cash, BigDecimal.ONE.subtract(ratio))),
                                    close.currency())
                            .forEach(ordinary -> candidates.add(new Candidate(
                                    new Terms.SpecialDividend(special.cash(), ordinary),
                                    "an ordinary dividend of " + ordinary))));
        } else if (terms instanceof Terms.RightsIssue rights && close != null) {
            // R = (h S + n (P + d)) / ((h + n) S), so d = S (R (h + n) - h) / n - P.
            Fraction cost = new Fraction(
                    close.amount()
                            .multiply(ratio.multiply(rights.heldShares().add(rights.newShares()))
                                    .subtract(rights.heldShares())),
                    rights.newShares());
            rights.subscriptionPrice()
                    .in(close.currency())
                    .ifPresent(price -> amounts(cost.minus(Fraction.of(price)), close.currency())
                            .forEach(missed -> candidates.add(new Candidate(
                                    new Terms.RightsIssue(
                                            rights.newShares(),
                                            rights.heldShares(),
                                            rights.subscriptionPrice(),
                                            missed),
                                    "that the new shares miss a dividend of " + missed))));
        }
        return candidates;
    }

    private static List<Money> amounts(Fraction exact, Currency currency) {
        return IntStream.rangeClosed(2, MOST_DECIMALS)
                .mapToObj(decimals -> new Rounding(decimals, RoundingMode.HALF_UP).round(exact))
                .filter(amount -> amount.signum() >= 0)
                .map(amount -> new Money(amount, currency))
                .toList();
    }

    private static Money otherUnit(Money cash) {
        return new Money(
                cash.amount(),
                cash.currency().equals(Currency.GBP)
                        ? Currency.GBX
                        : cash.currency().settlement());
    }

    private boolean gives(Terms terms, @Nullable Money close, BigDecimal ratio) {
        try {
            Prices prices = close == null
                    ? new Prices(Currency.EUR, null, null)
                    : new Prices(close.currency(), close.amount(), fxRate);
            return Decimals.same(
                    Adjustment.of(rulebook, terms, prices, BigDecimal.ONE)
                            .ratio()
                            .value(),
                    ratio);
        } catch (Refusal impossibleTerms) {
            return false;
        }
    }
}
