package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.terms.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the wording leaves open which amounts go ex on the day, the printed ratio can settle it. */
final class DividendByRatio {
    private static final Phrase IN_PARTS =
            Phrase.of("instal{1,2}ments?|tranches?|raten\\b|(?:two|three|2|3) (?:equal )?(?:parts|payments)");
    private static final int MOST_AMOUNTS = 8;

    private DividendByRatio() {}

    /** Gives the roles to the one pair of printed amounts that reproduces the ratio, if there is just one. */
    static void settle(EventText announcement, Facts facts, Amounts amounts, Draft draft) {
        List<Passage> open = Stream.concat(
                        Stream.of(AmountRole.TOTAL, AmountRole.DIVIDEND, AmountRole.CASH_PART, AmountRole.OFFER)
                                .flatMap(role -> amounts.stated(role).stream()),
                        facts.unexplainedMoney().stream())
                .limit(MOST_AMOUNTS)
                .toList();
        // An amount in another currency than the close may be given again in that one.
        boolean inParts = announcement.findInProse(IN_PARTS).isPresent()
                || (draft.fxRate.isEmpty()
                        && amounts.stated(AmountRole.SPECIAL).stream()
                                .flatMap(amount -> Values.currency(amount).stream())
                                .anyMatch(currency -> draft.cumCurrency
                                        .value()
                                        .filter(close -> !close.settlement().equals(currency.settlement()))
                                        .isPresent()));
        List<Passage> special = choices(amounts.stated(AmountRole.SPECIAL), open, inParts);
        List<Optional<Passage>> ordinary =
                new ArrayList<>(choices(amounts.stated(AmountRole.ORDINARY), open, inParts).stream()
                        .map(Optional::of)
                        .toList());
        if (!amounts.has(AmountRole.ORDINARY) || inParts) {
            ordinary.add(Optional.empty());
        }
        RatioCheck check = new RatioCheck(draft);
        Map<Terms, Runnable> fitting = new HashMap<>();
        for (Passage cash : special) {
            for (Optional<Passage> beside : ordinary) {
                amounts.money(cash)
                        .filter(money -> money.amount().signum() > 0)
                        .map(money -> new Terms.SpecialDividend(
                                money, beside.flatMap(amounts::money).orElse(null)))
                        .filter(terms -> check.judge(terms) == RatioCheck.Verdict.AGREES)
                        .ifPresent(terms -> fitting.putIfAbsent(terms, () -> facts.keepOnly(cash, beside)));
            }
        }
        if (fitting.size() == 1 && (inParts || !open.isEmpty())) {
            fitting.values().forEach(Runnable::run);
        }
    }

    /** An amount that is called special or ordinary keeps that role, unless it is paid in parts or converted. */
    private static List<Passage> choices(List<Passage> named, List<Passage> open, boolean inParts) {
        if (named.isEmpty() || inParts) {
            return Stream.concat(named.stream().limit(MOST_AMOUNTS), open.stream())
                    .toList();
        }
        return named.stream()
                                .map(amount -> Values.number(amount).stripTrailingZeros())
                                .distinct()
                                .count()
                        == 1
                ? named.subList(0, 1)
                : List.of();
    }
}
