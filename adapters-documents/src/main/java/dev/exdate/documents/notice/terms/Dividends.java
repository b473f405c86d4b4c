package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.terms.Terms;
import java.util.Optional;

/** The terms of a special dividend, where the trap is the ordinary dividend beside it. */
final class Dividends {
    private static final String ORDINARY = "(?:(?:regular|ordinary|normal)(?: cash)? dividend"
            + "|(?:regulären?|regulärer|ordentliche[nr]?|normale[nr]?) dividende)";
    private static final Phrase IN_PROSE =
            Phrase.of("(?<!no |keine )" + ORDINARY + "|in addition to (?:the|an?|its) {words}dividend");
    private static final Phrase IN_FORMULA =
            Phrase.of("(?:minus|less|abzüglich|abzgl\\.|\\./\\.|(?:s1|(?:cumevent)?price) ?-) ?(?:the |der )?" + "(?:"
                    + ORDINARY + "|(?:regular|ordinary) ?dividend)|s3 ?/ ?s2");
    private static final Phrase PART_OF_IT =
            Phrase.of("includ(?:es|ing)|of which|thereof|consist(?:s|ing)|compris(?:es|ing)"
                    + "|composed of|made up of|davon|einschließlich|inklusive|bestehend aus");
    private static final Phrase ANOTHER_DAY = Phrase.of(
            "already(?! (?:been )?(?:informed|described|explained))|(?:was|has been|were) paid|went ex|last year|previous year"
                    + "|(?:later|earlier|different|separate|another) (?:ex[- ]?)?(?:date|day)|separately|bereits"
                    + "|" + ORDINARY + " [^;]{0,60}?(?:go(?:es|ing)? ex|ex[- ]date)(?! on the same)");

    private Dividends() {}

    static Optional<Terms> read(EventText announcement, Amounts amounts, Draft draft) {
        boolean parts = announcement.findInProse(PART_OF_IT).isPresent();
        Optional<Money> special = amounts.take("cash", AmountRole.SPECIAL);
        if (special.isEmpty()) {
            return Optional.empty();
        }
        // In "a dividend of 3, of which 1 is special", the first figure is the sum and not the ordinary part.
        Optional<Money> total =
                amounts.use(parts && !amounts.has(AmountRole.TOTAL) ? AmountRole.DIVIDEND : AmountRole.TOTAL);
        Optional<Money> ordinary = parts && !amounts.has(AmountRole.TOTAL)
                ? amounts.take("ordinaryDividend", AmountRole.ORDINARY)
                : amounts.take("ordinaryDividend", AmountRole.ORDINARY, AmountRole.DIVIDEND);
        if (ordinary.isEmpty()) {
            announcement
                    .findInProse(IN_PROSE)
                    .or(() -> announcement.procedure().find(IN_FORMULA))
                    .or(() -> announcement.heading().find(IN_PROSE))
                    .map(Hit::quoted)
                    .or(() -> total.filter(sum -> !sum.sameAs(special.get())).map(sum -> "The total of " + sum))
                    .ifPresent(words -> notStated(draft, words + " points to an ordinary dividend"));
        } else if (total.isPresent()) {
            checkSum(total.get(), special.get(), ordinary.get(), draft);
        }
        return Optional.of(new Terms.SpecialDividend(special.get(), ordinary.orElse(null)));
    }

    /** Words that put in doubt whether the stated ordinary dividend is one that goes ex beside the special one. */
    static Optional<Hit> doubt(EventText announcement, Amounts amounts) {
        if (!amounts.has(AmountRole.ORDINARY) && !amounts.has(AmountRole.DIVIDEND)) {
            return Optional.empty();
        }
        boolean sumIsStated = amounts.has(AmountRole.TOTAL) || amounts.has(AmountRole.DIVIDEND);
        return announcement
                .findInProse(ANOTHER_DAY)
                .or(() -> sumIsStated ? Optional.empty() : announcement.findInProse(PART_OF_IT));
    }

    static void notStated(Draft draft, String sign) {
        draft.findings.block(
                ReadingCode.ORDINARY_DIVIDEND_NOT_STATED,
                "terms.ordinaryDividend",
                sign + ", whose amount the document does not state. Enter the one that goes ex on the same day,"
                        + " or zero if there is none.");
    }

    private static void checkSum(Money total, Money special, Money ordinary, Draft draft) {
        boolean adds = special.in(total.currency())
                .flatMap(part -> ordinary.in(total.currency()).map(part::add))
                .filter(sum -> sum.compareTo(total.amount()) == 0)
                .isPresent();
        if (!adds) {
            draft.findings.inconsistent(
                    "terms", special + " and " + ordinary + " do not add up to " + total + ". Enter the terms.");
        }
    }
}
