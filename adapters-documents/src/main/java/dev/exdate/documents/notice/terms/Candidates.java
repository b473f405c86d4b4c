package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Close;
import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.number.Fraction;
import dev.exdate.domain.terms.CashPer;
import dev.exdate.domain.terms.Terms;
import dev.exdate.domain.terms.TermsType;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the terms of one type from the facts: one set, or several where the wording leaves a choice. */
final class Candidates {
    private static final Phrase PER_NEW_SHARE = Phrase.of("{money}(?: in cash)? (?:per|for each|je) "
            + "(?:remaining|new|consolidated|post[- ]consolidation|verbleibende[rn]?|neue[rn]?) {words}{shares}");

    private final Announcement announcement;
    private final Amounts amounts;
    private final Draft draft;

    Candidates(Announcement announcement, Amounts amounts, Draft draft) {
        this.announcement = announcement;
        this.amounts = amounts;
        this.draft = draft;
    }

    /** Terms of a type that has no share counts. */
    Optional<Terms> uncounted(TermsType type) {
        return switch (type) {
            case SPECIAL_DIVIDEND -> Dividends.read(announcement, amounts, draft);
            case CASH_OFFER ->
                amounts.take("offerPrice", Role.OFFER, Role.CASH_PART).map(Terms.CashOffer::new);
            default -> Optional.of(new Terms.Redesignation());
        };
    }

    /** What makes terms of this type from a pair of counts; nothing if an amount that they need is missing. */
    Optional<Function<ShareStatement.Counts, Terms>> counted(TermsType type, @Nullable Isin spunOff) {
        return switch (type) {
            case SPLIT -> Optional.of(counts -> new Terms.Split(counts.fresh(), counts.old()));
            case BONUS_ISSUE -> Optional.of(counts -> new Terms.BonusIssue(counts.fresh(), counts.old()));
            case SPIN_OFF -> Optional.of(counts -> new Terms.SpinOff(counts.fresh(), counts.old(), spunOff));
            case RIGHTS_ISSUE -> rights();
            case CASH_AND_CONSOLIDATION -> consolidation();
            case SHARE_DISTRIBUTION -> Optional.of(distribution());
            default -> Optional.of(offer());
        };
    }

    private Optional<Function<ShareStatement.Counts, Terms>> rights() {
        Money missed =
                amounts.take("dividendDisadvantage", Role.DIVIDEND_DISADVANTAGE).orElse(null);
        return amounts.take("subscriptionPrice", Role.SUBSCRIPTION, Role.OFFER)
                .map(price -> counts -> new Terms.RightsIssue(counts.fresh(), counts.old(), price, missed));
    }

    private Optional<Function<ShareStatement.Counts, Terms>> consolidation() {
        Optional<Hit> perNew = announcement.findInProse(PER_NEW_SHARE);
        perNew.ifPresent(words -> draft.cite("terms.cashPer", words.all()));
        CashPer per = perNew.isPresent() ? CashPer.NEW_SHARE : CashPer.OLD_SHARE;
        return amounts.take("cash", Role.SPECIAL, Role.CASH_PART)
                .map(cash -> counts -> new Terms.CashAndConsolidation(cash, counts.fresh(), counts.old(), per));
    }

    private Function<ShareStatement.Counts, Terms> distribution() {
        Money cash = amounts.take("cash", Role.SPECIAL, Role.CASH_PART).orElse(null);
        Money price = otherClose("sharePrice", false);
        return counts -> new Terms.ShareDistribution(new Fraction(counts.fresh(), counts.old()).shown(), price, cash);
    }

    private Function<ShareStatement.Counts, Terms> offer() {
        Money cash = amounts.take("cash", Role.CASH_PART).orElse(null);
        Money price = otherClose("acquirerPrice", cash != null);
        return counts -> new Terms.ShareOffer(counts.fresh(), counts.old(), cash, price);
    }

    private @Nullable Money otherClose(String field, boolean needed) {
        Optional<Close> close = Closes.takeOther(draft, needed);
        Optional<Money> price = close.flatMap(other -> amounts.money(other.amount()));
        if (close.isPresent() && price.isPresent()) {
            draft.cite("terms." + field, close.get().amount());
        }
        return price.orElse(null);
    }
}
