package dev.exdate.documents.notice.terms;

import static java.util.stream.Collectors.joining;

import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a heading or a sentence can announce, and the words that name it. */
public enum Event {
    CONSOLIDATION("reverse[- ](?:stock |share )?split|(?:share |stock )?consolidation(?! ratio)|consolidated into"
            + "|(?:aktien)?zusammenlegung|umgekehrte[nr]? aktiensplit|aktienkonsolidierung"),
    SPLIT("(?:stock |share |forward )?split(?!-?off| of the company)|sub-?division|aktien-?splitt?|aktienteilung"),
    BONUS(
            "(?:bonus|free) (?:shares? issue|issue|shares?)|(?:scrip|capitali[sz]ation) issue|stock dividend(?!s?[- ]futures?)"
                    + "|(?:gratis|berichtigungs|bonus)aktien?|kapitalerhöhung aus gesellschaftsmitteln"),
    RIGHTS("rights? (?:issue|offering|offer)|(?:subscription|pre-?emptive) rights?|open offer|bezugsrecht\\p{L}{0,12}"),
    CASH(
            "(?:special|extraordinary|exceptional|additional|bonus|extra|super)(?: cash| interim| gross){0,2}"
                    + " (?:dividend|distribution|payment)|capital (?:repayment|return|distribution)"
                    + "|(?:repayment|return) of (?:share )?(?:capital|cash|value)|cash distribution|(?:repayment|reduction) of (?:the )?(?:nominal|par) value|(?:nominal|par) value (?:repayment|reduction)"
                    + "|(?:sonder|bonus|zusatz)(?:dividende|ausschüttung)|außerordentlichen? dividende|(?:kapital|nennwert)rückzahlung"),
    SPIN_OFF("spin[- ]?off|spun[- ]off|de-?merger|abspaltung"),
    DISTRIBUTION(
            "(?:distribution|dividend) in (?:kind|specie)|(?:share|stock) distribution"
                    + "|(?:distribut(?:ion of|e)|(?:attribution|allocation|assignment|allotment) of) (?:{count} )?{words}{shares}|sachdividende|sachausschüttung"),
    TAKEOVER(
            "merger|merge|take-? ?over|(?:exchange|tender|cash|share|public|mixed|mandatory|voluntary|purchase) offer|acquisition|squeeze[- ]out"
                    + "|conversion of (?:the |its )?(?:preference|preferred|savings?) share|umwandlung (?:der|von) vorzugsaktien|fusion|verschmelzung|zusammenschluss|übernahme(?:angebot)?|(?:umtausch|bar|pflicht|kauf|erwerbs)angebot"),
    REDESIGNATION(
            "re-?designation|(?:isin|name)[- ]?change|change (?:of|in) (?:the |its )?(?:company )?(?:isin|name)"
                    + "|change its name|renam(?:ing|ed)|(?:namens|isin-?)änderung|change (?:of|in) (?:the |its )?legal form|rechtsformwechsel|umbenennung|umfirmierung"),
    DELISTING(
            "de-?listing|de-?listed|termination|(?:notierungs|handels)einstellung|einstellung (?:der notierung|des handels)"),
    INSOLVENCY("liquidation|insolvency|bankruptcy|insolvenz\\p{L}{0,10}"),
    SIZE_CHANGE(
            "(?:change|reduction|increase) (?:of|in) (?:the )?(?:standard )?contract size|contract size (?:will )?change|änderung der (?:standard-?)?kontraktgröße"),
    UNSUPPORTED("warrants?|convertible bonds?|(?:scrip|optional) dividend");

    private static final Phrase ANY = Phrase.of(Stream.of(values())
            .map(event -> "(?<" + event.group() + ">" + event.wording + ")s?\\b")
            .collect(joining("|")));

    private final String wording;

    Event(String wording) {
        this.wording = wording;
    }

    /** The names of all events, for use inside a phrase. */
    public static String anyWording() {
        return Stream.of(values()).map(event -> event.wording).collect(joining("|", "(?:", ")s?\\b"));
    }

    public static boolean isNamedIn(Passage text) {
        return text.has(ANY);
    }

    /** Whether the text names an event in which a second company's share has a part. */
    public static boolean involvesAnotherShare(Passage text) {
        return !Collections.disjoint(namedIn(text).keySet(), Set.of(TAKEOVER, DISTRIBUTION, SPIN_OFF));
    }

    /** Each event that the text names, with its first mention, in the text's order. */
    static Map<Event, Passage> namedIn(Passage text) {
        Map<Event, Passage> named = new LinkedHashMap<>();
        for (Hit hit : text.findAll(ANY)) {
            for (Event event : values()) {
                hit.optional(event.group()).ifPresent(words -> named.putIfAbsent(event, words));
            }
        }
        return named;
    }

    String wording() {
        return "(?:" + wording + ")";
    }

    private String group() {
        return name().replace("_", "");
    }
}
