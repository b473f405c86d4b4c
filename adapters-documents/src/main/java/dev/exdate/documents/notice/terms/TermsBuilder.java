package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Close;
import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.number.Fraction;
import dev.exdate.domain.terms.CashPer;
import dev.exdate.domain.terms.Delisting;
import dev.exdate.domain.terms.SizeChange;
import dev.exdate.domain.terms.Terms;
import dev.exdate.domain.terms.TermsType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the terms of one type from the facts: one set, or several where the wording leaves a choice. */
final class TermsBuilder {
    private static final Phrase PER_NEW_SHARE = Phrase.of("{money}(?: in cash)? (?:per|for each|je) "
            + "(?:remaining|new|consolidated|post[- ]consolidation|verbleibende[rn]?|neue[rn]?) {words}{shares}");

    private static final Phrase ZERO = Phrase.of(
            "(?:price|value|\\p{L}{0,16}(?:preis|kurs|wert)(?:es)?) {words}(?:zero|null|0(?:[.,]0{1,8})?)\\b(?![.,]\\d)");
    private static final Phrase NEW_SIZE =
            Phrase.of("(?:contract size|\\p{L}{0,10}kontraktgröße) {words}(?:from|von) {number} {words}(?:to|auf) "
                    + "(?<size>\\d{1,3}[.,]000|\\d{1,5})\\b(?![.,]\\d)");
    private static final Phrase PER_OLD_SHARE =
            Phrase.of("{money}(?: in cash)? (?:per|for each|je) (?:old|existing|original|alte[rn]?) ");
    private final EventText announcement;
    private final Amounts amounts;
    private final Draft draft;

    TermsBuilder(EventText announcement, Amounts amounts, Draft draft) {
        this.announcement = announcement;
        this.amounts = amounts;
        this.draft = draft;
    }

    /** Terms of a type that has no share counts. */
    Optional<Terms> uncounted(TermsType type, boolean termination) {
        return switch (type) {
            case SPECIAL_DIVIDEND -> Dividends.read(announcement, amounts, draft);
            case CASH_OFFER ->
                amounts.take("offerPrice", AmountRole.OFFER, AmountRole.CASH_PART, AmountRole.PRICE)
                        .map(price -> new Terms.CashOffer(price, termination));
            case DELISTING ->
                amounts.take("sharePrice", AmountRole.PRICE, AmountRole.OFFER)
                        .or(this::nothing)
                        .map(Delisting::new);
            case SIZE_CHANGE -> announcement.findInProse(NEW_SIZE).map(this::sizeChange);
            default -> Optional.of(new Terms.Redesignation());
        };
    }

    /** Zero is zero in any currency, and is printed without one. */
    private Optional<Money> nothing() {
        Optional<Hit> zero = announcement.findInProse(ZERO);
        zero.ifPresent(words -> draft.cite("terms.sharePrice", words.all()));
        return zero.map(
                words -> new Money(BigDecimal.ZERO, amounts.onlyCurrency().orElse(Currency.EUR)));
    }

    private Terms sizeChange(Hit words) {
        draft.cite("terms.standardSize", words.part("size"));
        return new SizeChange(
                new ContractSize(new BigDecimal(words.part("size").words().replaceAll("\\D", ""))));
    }

    /** What makes terms of this type from a pair of counts; nothing if an amount that they need is missing. */
    Optional<Function<ShareStatement.Counts, Terms>> counted(TermsType type, @Nullable Isin spunOff) {
        return switch (type) {
            case SPLIT -> Optional.of(counts -> new Terms.Split(counts.newShares(), counts.oldShares()));
            case BONUS_ISSUE -> Optional.of(counts -> new Terms.BonusIssue(counts.newShares(), counts.oldShares()));
            case SPIN_OFF -> Optional.of(spinOff(spunOff));
            case RIGHTS_ISSUE -> rights();
            case CASH_AND_CONSOLIDATION -> consolidation();
            case SHARE_DISTRIBUTION -> Optional.of(distribution());
            default -> Optional.of(offer());
        };
    }

    private Optional<Function<ShareStatement.Counts, Terms>> rights() {
        Money missed = amounts.take("dividendDisadvantage", AmountRole.DIVIDEND_DISADVANTAGE)
                .orElse(null);
        return amounts.take("subscriptionPrice", AmountRole.SUBSCRIPTION, AmountRole.OFFER)
                .map(price -> counts -> new Terms.RightsIssue(counts.newShares(), counts.oldShares(), price, missed));
    }

    private Optional<Function<ShareStatement.Counts, Terms>> consolidation() {
        Optional<Hit> perNew = announcement.findInProse(PER_NEW_SHARE);
        perNew.ifPresent(words -> draft.cite("terms.cashPer", words.all()));
        CashPer per = perNew.isPresent() ? CashPer.NEW_SHARE : CashPer.OLD_SHARE;
        // No rule of these venues says how an ordinary dividend enters, so it is taken only where the ratio can confirm
        // it.
        Money ordinary = draft.ratio.isEmpty() || draft.closes.isEmpty() || !amounts.has(AmountRole.ORDINARY)
                ? null
                : amounts.take("ordinaryDividend", AmountRole.ORDINARY).orElse(null);
        return amounts.take("cash", AmountRole.SPECIAL, AmountRole.CASH_PART).map(cash -> counts -> {
            Terms usual = new Terms.CashAndConsolidation(cash, counts.newShares(), counts.oldShares(), per, ordinary);
            Terms other = new Terms.CashAndConsolidation(
                    cash, counts.newShares(), counts.oldShares(), CashPer.NEW_SHARE, ordinary);
            // Where the words do not say which shares are paid, the printed ratio may.
            RatioCheck check = new RatioCheck(draft);
            return announcement.findInProse(PER_OLD_SHARE).isEmpty() && check.judge(other) == RatioCheck.Verdict.AGREES
                    ? other
                    : usual;
        });
    }

    private Function<ShareStatement.Counts, Terms> spinOff(@Nullable Isin spunOff) {
        Money cash = amounts.take("cash", AmountRole.CASH_PART).orElse(null);
        return counts -> new Terms.SpinOff(counts.newShares(), counts.oldShares(), spunOff, List.of(), cash);
    }

    private Function<ShareStatement.Counts, Terms> distribution() {
        Money cash =
                amounts.take("cash", AmountRole.SPECIAL, AmountRole.CASH_PART).orElse(null);
        Money price = otherClose("sharePrice", false);
        return counts ->
                new Terms.ShareDistribution(new Fraction(counts.newShares(), counts.oldShares()).shown(), price, cash);
    }

    private Function<ShareStatement.Counts, Terms> offer() {
        Money cash = amounts.take("cash", AmountRole.CASH_PART).orElse(null);
        Money price = otherClose("acquirerPrice", cash != null);
        return counts -> new Terms.ShareOffer(counts.newShares(), counts.oldShares(), cash, price);
    }

    private @Nullable Money otherClose(String field, boolean needed) {
        Optional<Close> close = Closes.takeOther(announcement, draft, needed);
        Optional<Money> price = close.flatMap(other -> amounts.money(other.amount()));
        if (close.isPresent() && price.isPresent()) {
            draft.cite("terms." + field, close.get().amount());
        }
        return price.orElse(null);
    }
}
