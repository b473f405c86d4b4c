package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import java.util.List;
import java.util.Optional;

/** How amounts are worded. The first wording to reach an amount gives it its role. */
final class AmountWordings {
    record Wording(AmountRole role, Phrase phrase) {}

    private static final String CHANGED = "(?:has been |was |is |will be )?"
            + "(?:increased|raised|reduced|lowered|changed|amended|corrected|revised)(?: from {money})? to";
    private static final String OF =
            "s?(?: payment)?(?: per (?:new )?share| for the new shares| für die neuen {shares})?"
                    + "(?: for (?:the )?(?:(?:financial|fiscal) )?(?:year )?20\\d\\d)?(?: ?[:=])?"
                    + "(?: (?:of|at|from {money} to|is(?: now)?|will be|amounts to|amounting to|in the amount of|von|in höhe von|beträgt"
                    + "|(?:wurde|wird) auf|(?:has been|was|is) (?:set|fixed) at|" + CHANGED
                    + "))? (?:gross |brutto )?\\(?{amount:x}";
    private static final String IS =
            "{money:x}(?: gross)?(?: per share| je aktie)?(?: (?:as|is|als))?(?: (?:an?|the))? \\(?";
    private static final String REGULAR = "(?:regular|ordinary|normal|final|interim|annual|quarterly|base)";

    static final List<Wording> ALL = List.of(
            wording(
                    AmountRole.ASIDE,
                    "(?<!(?:repayment|reduction) of (?:the )?)(?:(?:nominal|par) value|nennwert)" + OF),
            wording(AmountRole.ASIDE, "(?:instead of|previously|formerly|originally|(?:an)?statt) {money:x}"),
            wording(AmountRole.ASIDE, "from {money:x} to {money}"),
            wording(AmountRole.ASIDE, "(?:nominal|par) value {words}from {money} to {money:x}"),
            wording(AmountRole.DIVIDEND_DISADVANTAGE, "(?:dividend disadvantage|dividendennachteil)" + OF),
            wording(
                    AmountRole.DIVIDEND_DISADVANTAGE,
                    "(?:not (?:be )?(?:entitled to|eligible for|rank for|carry|receive)|no (?:right|entitlement) to|miss)"
                            + " {words}(?:20\\d\\d )?dividend" + OF),
            wording(AmountRole.SPECIAL, Event.CASH.wording() + OF),
            wording(
                    AmountRole.TOTAL,
                    "(?:total(?: cash| gross)?(?: dividend| distribution| payout)?|gesamtdividende"
                            + "|dividende von insgesamt)" + OF),
            wording(AmountRole.ORDINARY, REGULAR + "(?: cash)?(?: dividend| one)?" + OF),
            wording(AmountRole.ORDINARY, "(?:regulären?|ordentlichen?|normalen?) dividende" + OF),
            wording(
                    AmountRole.SUBSCRIPTION,
                    "(?:(?:subscription|issue) price|(?:bezugs|ausgabe|emissions)(?:preis|kurs))" + OF),
            wording(
                    AmountRole.OFFER,
                    "(?:(?:offer|takeover) price(?: as reference price)?|cash (?:offer|compensation)|angebotspreis|barabfindung)"
                            + OF),
            wording(
                    AmountRole.CASH_PART,
                    "(?:cash (?:component|payment|consideration|amount)|barkomponente|barzahlung)" + OF),
            wording(AmountRole.DIVIDEND, "(?:dividend|dividende)" + OF),
            wording(AmountRole.SPECIAL, IS + "(?:" + Event.CASH.wording() + "|special|extraordinary)\\b"),
            wording(AmountRole.SPECIAL, "{money:x}(?: per share)? (?:would|will) be paid in addition to"),
            wording(AmountRole.ORDINARY, IS + REGULAR + "(?: cash)? dividend"),
            wording(AmountRole.CASH_PART, "{money:x}(?: per share)? in (?:cash|bar)\\b"),
            wording(AmountRole.CASH_PART, "\\+ ?{money:x}"),
            wording(AmountRole.CASH_PART, "{shares},? (?:plus|and|sowie|und|zuzüglich) {money:x}"),
            wording(AmountRole.SUBSCRIPTION, "(?:{shares}|held),? (?:at|zu|zum preis von)(?: a price of)? {money:x}"),
            wording(AmountRole.OFFER, "(?:offer (?:of|at)|offers|offered|at a price of) {money:x}"));

    /** The names of roles, for an amount that stands some words away from its name. */
    private static final List<Wording> CUES = List.of(
            wording(
                    AmountRole.ASIDE,
                    "{money}|nominal|par value|nennwert|capital (?:increase|of)|share capital|grundkapital|proceeds|volume|total(?! offer)|insgesamt"),
            wording(AmountRole.DIVIDEND_DISADVANTAGE, "dividend disadvantage|dividendennachteil"),
            wording(AmountRole.SPECIAL, Event.CASH.wording()),
            wording(AmountRole.ORDINARY, REGULAR + "(?: cash)? dividend|(?:regulären?|ordentlichen?) dividende"),
            wording(AmountRole.SUBSCRIPTION, "(?:subscription|issue) price|(?:bezugs|ausgabe|emissions)(?:preis|kurs)"),
            wording(
                    AmountRole.OFFER,
                    "(?:offer|takeover|bid) price|cash (?:offer|compensation)|angebotspreis|barabfindung"),
            wording(AmountRole.PRICE, "price|\\p{L}{0,16}(?:preis|kurs)(?:es)?\\b"));

    private AmountWordings() {}

    /** The role that these words name last, unless another amount or a figure of no concern comes after it. */
    static Optional<AmountRole> cue(Passage lead) {
        AmountRole last = AmountRole.ASIDE;
        int end = -1;
        for (Wording cue : CUES) {
            for (Hit name : lead.findAll(cue.phrase())) {
                if (name.all().sourceEnd() > end) {
                    end = name.all().sourceEnd();
                    last = cue.role();
                }
            }
        }
        return Optional.of(last).filter(role -> role != AmountRole.ASIDE);
    }

    private static Wording wording(AmountRole role, String phrase) {
        return new Wording(role, Phrase.of(phrase));
    }
}
