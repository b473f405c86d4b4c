package dev.exdate.documents.notice.result;

import dev.exdate.documents.notice.text.Phrase;
import java.util.List;

/** How the lines of a result block are worded. */
final class RowWordings {
    private static final String ADJUSTED = "(?:adjust(?:ed)?|new|angepasste[rs]?|neue[rs]?)";
    private static final String OF_CODES =
            "(?:(?: ?:(?= {codes} (?!adjusted)))? ?(?:for |of |in )?(?:(?:the )?(?:options?|futures?|products?) )?\\(?{codes:codes}"
                    + "(?<weeks>(?<=\\d)(?:,\\d){1,4}(?= ?:))?\\)?)?";
    private static final String BY_CODES = "(?:(?<lead>{codes}|[a-z0-9]{3,4}(?=adjusted))(?:(?::| -)? |(?=adjusted)))?";
    private static final String VERSION = "version ?\\d{1,2}(?![\\d]|[.,]\\d)";
    private static final String FILLER = "current|adjusted|lepos?|contracts?(?: sizes?)?|size|for|series|old|new|[:()]";
    private static final String LEAD =
            "(?<lead>(?:(?:" + VERSION + "(?:{arrow}(?:version ?)?\\d{1,2}(?= ?:))?|" + FILLER + ") ?){0,12}+)";
    private static final String MONTH = "{month}[ -]?(?:20)?\\d\\d\\b(?![.,]\\d)";
    private static final String NO_OPEN_INTEREST = "(?:0|no|zero) ?(?:open ?(?:interest|positions?)|oi\\b)";

    /** How a basket is made up after the event. Exdate works that out from the ratio. */
    private static final String BASKET_FORMULA =
            "(?:\\(\\d[^()]{1,40} ?[x*] [^()]{1,40}\\)(?: ?\\+ ?)?){1,6}(?:{amount})?"
                    + "|adjusted size of {words}in basket {code}:? {number}";

    static final String HEADING =
            "(?<corrected>corrected (?:strikes ?/ ?)?)?(?:adjust(?:ment|ed) (?:results?|outcome)\\b(?! will| in\\b)"
                    + "|corporate action info ?:|anpassungsergebnis(?:se)?)";
    static final String CLOSE_ROW =
            "(?<basket>basket underlying )?(?:clos(?:ing|e) (?:auction )?price|schluss(?:auktions)?(?:kurs|preis))"
                    + "(?<owner>(?: (?!{factor}|adjust|{money})(?:[\\p{L}(&][^ :]{0,30}|\\d[^ :\\d.,][^ :]{0,30}|-)){0,8}?)(?: ?[:=]){0,2} ?"
                    + "(?<price>{money}|{number}\\b(?! {month}\\b|\\. {month}\\b))";
    private static final String FACTOR_ROW = "{factorlabel:label}{number:ratio}\\b";
    static final String STRIKE_ROW =
            "(?<old>\\d{1,7}(?:[.,]\\d{1,4})?) (?<version>\\d{1,2}){arrow}(?<new>\\d{1,7}(?:[.,]\\d{1,4})?) \\d{1,2}\\b(?![.,]\\d)";
    static final String SIZE_TITLE = ADJUSTED + " (?:contracts? ?sizes?+|kontraktgrößen?+|trading units?+)";
    static final String STRIKE_TITLE =
            ADJUSTED + " (?:series|serien|(?:exerci[sc]e|strike) ?prices?|strikes|(?:ausübungs|basis)preise)";
    static final String PRICE_TITLE = ADJUSTED + " (?:daily )?(?:settlement[- ]?pri[cs]es?|abrechnungspreise?)";

    static final Phrase CLOSE = Phrase.of(CLOSE_ROW);
    static final Phrase FACTOR = Phrase.of(FACTOR_ROW);
    static final Phrase WEIGHT = Phrase.of("{number} ?[*x] {words}{shares}");
    static final Phrase FX_RATE = Phrase.of("(?:exchange|fx)[- ]rate[^\\d]{0,70}{decimal:rate}");
    static final Phrase SECTION = Phrase.of(
            "(?:(?:option|future) ?: ?|(?<=\\n)(?={codes} adjustment\\n))(?:{codes:codes})(?! ?{month})|(?:(?:single )?stock |dividend |equity ){0,2}"
                    + "(?:options|futures|optionen)(?: contracts)?(?: ?:|(?=\\n| adjusted))");
    static final Phrase SIZES = Phrase.of(BY_CODES + SIZE_TITLE + OF_CODES);
    static final Phrase STRIKES = Phrase.of(BY_CODES + STRIKE_TITLE + OF_CODES);
    static final Phrase PRICES = Phrase.of(BY_CODES + PRICE_TITLE + OF_CODES
            + "(?: {words}for (?:the )?(?:maturities|contracts|expiries) with open interest)?");
    static final Phrase STRIKE = Phrase.of(STRIKE_ROW);
    static final Phrase PAYMENT = Phrase.of(
            "{code:code} (?<months>" + MONTH + ") {number:strike} (?<right>[pc]) ?= ?(?<sign>-)?{number:amount}\\b");
    static final Phrase PRICE = Phrase.of(
            "(?:{codes:codes}:? )?(?<months>" + MONTH + "(?: ?/ ?(?:" + MONTH + "|\\d\\d\\b(?![.,]\\d))){0,12}) ?:? ?"
                    + "(?:{number:old}\\.?{arrow})?{number:new}\\b(?!\\.?{arrow}| \\d{1,2}{arrow})");
    static final Phrase PRICE_WITHOUT_MONTH = Phrase.of("{decimal}{arrow}{decimal}");
    private static final String ROW_CODES = "(?:(?:lepo )?{codes:codes}:? )?";
    static final List<Phrase> SIZE = List.of(
            Phrase.of(ROW_CODES + LEAD + "{number:old}\\.?(?<trail> " + VERSION + ")?{arrow}(?:(?:" + FILLER
                    + ") ?){0,4}" + VERSION + " ?(?:(?:" + FILLER + ") ?){0,4}{number:new}\\b"),
            Phrase.of(ROW_CODES + LEAD + "{number:old}\\.?(?<trail> " + VERSION + ")?{arrow}(?:(?:" + FILLER
                    + ") ?){0,4}{number:new}\\b" + "(?: " + VERSION
                    + "(?! ?:| contract size|{arrow}| {number}(?! \\d{1,2}{arrow})))?"),
            Phrase.of(ROW_CODES + LEAD + "(?<!version )(?=\\d{2}|\\d[.,]){number:new}\\b(?!\\.?(?: " + VERSION
                    + ")?{arrow}|(?! \\d{1,7} \\d{1,2}{arrow}) {number}\\b| ?-(?!--)| ?[/*+]| x )"));
    static final List<Phrase> SKIPPED = List.of(
            Phrase.of(
                    "(?:no adjustments?|keine anpassung)(?<codes>(?:(?!adjust)[^:>]){1,200}?) (?:due to|because|as there|aufgrund|mangels)"
                            + "(?: " + NO_OPEN_INTEREST + ")?"),
            Phrase.of(
                    "no adjustments? (?:in|to|of|for)(?: (?:the|contract|sizes?|of|in|single|stock|dividend|futures?|options?)\\b){0,6}:? {codes:codes}"),
            Phrase.of(
                    "{codes:codes}:? (?:(?:is|are|will) not (?:be )?adjusted|no adjustment(?! (?:in|to|of|for)\\b))"));
    static final Phrase HARMLESS = Phrase.of(BASKET_FORMULA
            + "|\\d\\d?[:.]\\d\\d ?(?:ces?t|mes?z|uhr|[ap]\\.?m\\b)|{date}|\\d{1,2}(?:st|nd|rd|th|\\.)? (?:of )?{month}\\b(?! ?\\d)|"
            + NO_OPEN_INTEREST + "|(?:www\\.|https?:)[^ ]{1,200}" + "|(?:" + MONTH
            + " )?final settlement price is expected to be {amount}(?: ?\\* ?{decimal})?");
    static final Phrase WORD = Phrase.of(
            "(?<list>{code}(?: ?[,/] ?{code}){8,40})|[\\p{L}\\d]{1,200}(?:[.,]\\d{1,20}){0,4}|-{1,3} ?>|[^\\p{L}\\d]");

    private RowWordings() {}
}
