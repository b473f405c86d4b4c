package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.terms.Terms;
import java.util.List;
import java.util.Optional;

/** The steps in which Eurex follows a takeover. A page tells each as it is taken, and foretells those that may come. */
public final class Takeovers {
    enum Step {
        /** The contracts move to the shares that have been tendered, which have an ISIN of their own. */
        TENDERED,
        /** The contracts are closed out. */
        CLOSED
    }

    private static final Phrase STEP = Phrase.of(
            "(?<tendered>tendered (?:{words}{shares}|line)|{shares} tendered|(?:eingereichten?|angedienten?) {words}{shares})"
                    + "|fair[- ]value|fairen wert");
    private static final Phrase FORETOLD = Phrase.of(
            "(?:if|should|in case|in the event|once|as soon as|would|may be|provided|falls|sollten?|sofern|wenn|sobald)\\b");

    private static final Phrase NOT_YET = Phrase.of("(?:when|until|upon|not yet|later|bis)\\b");

    private static final Phrase BASED = Phrase.of("(?:bas(?:is|ed)|using|reference price|grundlage)\\b");
    private static final Phrase FINAL_PRICE =
            Phrase.of("(?:final offer price|finaler angebotspreis) ?[:=] ?{money:price}(?! ?[+*x/-] )");

    private static final Phrase DIVIDEND_BEFORE =
            Phrase.of("\\p{L}{0,8}dividend\\p{L}{0,12}:? (?:(?![^ ]{0,20}(?:price|preis))[^ ]{1,30} ){0,6}$");
    private static final Phrase SOME_SHARES = Phrase.of("(?<!per |each |every |je ){count} {words}{shares}");
    private static final Phrase MONEY = Phrase.of("{money}");

    private Takeovers() {}

    static Optional<Step> latestStep(EventText announcement) {
        return announcement.prose().stream()
                .flatMap(prose -> steps(prose).stream())
                .reduce((earlier, later) -> later);
    }

    /** The one price on which the newest text bases a close-out that it tells as decided. */
    static Optional<Passage> basis(EventText announcement) {
        List<Passage> prices = List.of();
        for (Passage text : announcement.prose()) {
            Passage prose = Sums.totalled(text);
            List<Passage> own = prose.findAll(STEP).stream()
                    .filter(hit -> hit.optional("tendered").isEmpty())
                    .map(hit -> prose.sentence(hit.all()))
                    .filter(sentence -> sentence.has(BASED) && !sentence.has(FORETOLD))
                    .filter(Takeovers::givesWholePrice)
                    .flatMap(sentence -> sentence.findAll(MONEY).stream().map(Hit::all))
                    .toList();
            List<Passage> labelled = steps(prose).contains(Step.CLOSED)
                    ? prose.findAll(FINAL_PRICE).stream()
                            .map(hit -> hit.part("price"))
                            .toList()
                    : List.of();
            List<Passage> stated = own.isEmpty() ? labelled : own;
            prices = stated.isEmpty() && !prose.has(MONEY) ? prices : stated;
        }
        return prices.stream().map(Passage::lowerCase).distinct().count() == 1
                ? Optional.of(prices.get(0))
                : Optional.empty();
    }

    /** Whether the text works out the price of an offer in shares and cash. The closes in it are then no result. */
    public static boolean worksOutPrice(Passage text) {
        return text.has(FINAL_PRICE);
    }

    /** The text that tells of a move to the tendered shares, if the terms are those of a later close-out. */
    public static Optional<Passage> earlierMove(EventText announcement, Draft draft) {
        return announcement.prose().stream()
                .filter(prose -> draft.terms.orNull() instanceof Terms.CashOffer && !draft.newIsin.isEmpty())
                .filter(prose -> steps(prose).contains(Step.TENDERED))
                .findFirst();
    }

    /** A fair value may also be based on an expected dividend, or on cash that comes with shares. Neither is the price. */
    private static boolean givesWholePrice(Passage sentence) {
        List<Hit> amounts = sentence.findAll(MONEY);
        boolean onlyDividends =
                amounts.stream().allMatch(amount -> sentence.upTo(amount.all()).has(DIVIDEND_BEFORE));
        return !onlyDividends && !sentence.without(MONEY).has(SOME_SHARES);
    }

    /** The steps that are told as taken, oldest first. */
    private static List<Step> steps(Passage prose) {
        return prose.findAll(STEP).stream()
                .filter(hit -> !prose.sentence(hit.all()).has(FORETOLD))
                .filter(hit -> hit.optional("tendered").isPresent()
                        || !prose.sentence(hit.all()).has(NOT_YET))
                .map(hit -> hit.optional("tendered").isPresent() ? Step.TENDERED : Step.CLOSED)
                .toList();
    }
}
