package dev.exdate.documents.statement;

import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words that statements use for a kind of asset, a right and a side. */
final class Words {
    private static final Set<String> CALL = Set.of("c", "call", "calls", "ce", "ca", "kaufoption", "calloption");
    private static final Set<String> PUT = Set.of("p", "put", "puts", "pe", "pa", "verkaufsoption", "putoption");
    private static final Set<String> NO_RIGHT = Set.of("", "0", "00", "f", "ff", "xx", "fut", "future", "futures");
    private static final Set<String> BOUGHT =
            Set.of("b", "buy", "bought", "bot", "l", "long", "k", "kauf", "1", "+", "+1");
    private static final Set<String> SOLD =
            Set.of("s", "sell", "sold", "sld", "short", "v", "vk", "verkauf", "2", "-", "-1");
    private static final Pattern DERIVATIVE = Pattern.compile("fut|opt|lepo|ssf|fop|call|put|termin|^(?:st|id)[fo]$");
    private static final Pattern NO_DERIVATIVE = Pattern.compile(
            "stk|stocks?|shares?|equity|equities|commonstock|aktien?|bonds?|anleihen?|cash|etfs?|funds?|fonds|cfds?|war|warrants?|forex|sec|security|rights?");
    private static final Pattern FLEX = Pattern.compile("flex(ible)?(future|option)?");
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x", "ja", "j", "wahr", "flex");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "nein", "falsch", "standard");

    private Words() {}

    static boolean isRight(String text) {
        return CALL.contains(Headings.normalise(text)) || PUT.contains(Headings.normalise(text));
    }

    /** Absent for a future. */
    static @Nullable PutCall right(String text) {
        String word = Headings.normalise(text);
        if (NO_RIGHT.contains(word)) {
            return null;
        }
        if (!isRight(text)) {
            throw unknown(text, "C or P, or leave it empty for a future");
        }
        return CALL.contains(word) ? PutCall.CALL : PutCall.PUT;
    }

    static boolean isSide(String text) {
        return BOUGHT.contains(lower(text)) || SOLD.contains(lower(text));
    }

    static boolean isSold(String text) {
        String word = lower(text);
        if (!SOLD.contains(word) && !BOUGHT.contains(word)) {
            throw unknown(text, "Long or Short, or B or S");
        }
        return SOLD.contains(word);
    }

    /** Whether it says "short" in letters, as a figure in some other column would not. */
    static boolean saysShort(String text) {
        return !text.isEmpty() && text.length() < 8 && Character.isLetter(text.charAt(0)) && SOLD.contains(lower(text));
    }

    // This runs for every row, so a cell without an x is not looked at further.
    static boolean saysFlex(String text) {
        return (text.indexOf('x') > 0 || text.indexOf('X') > 0)
                && FLEX.matcher(Headings.normalise(text)).matches();
    }

    static boolean isNoDerivative(String kind) {
        String word = Headings.normalise(kind);
        return NO_DERIVATIVE.matcher(word).matches() || word.startsWith("optionsschein");
    }

    static boolean isDerivative(String kind) {
        return DERIVATIVE.matcher(Headings.normalise(kind)).find();
    }

    /** Absent if the word does not tell. */
    static @Nullable ContractKind kind(String text) {
        if (text.isEmpty()) {
            return null;
        }
        String word = Headings.normalise(text);
        if (word.contains("lepo")) {
            return ContractKind.LEPO;
        }
        if (word.equals("stf") || word.equals("idf")) {
            return ContractKind.FUTURE;
        }
        if (word.contains("opt") || Set.of("fop", "sto", "ido").contains(word)) {
            return ContractKind.OPTION;
        }
        return !word.contains("fut") ? null : word.contains("div") ? ContractKind.DIVIDEND_FUTURE : ContractKind.FUTURE;
    }

    static boolean flag(String text) {
        if (!YES.contains(lower(text)) && !NO.contains(lower(text))) {
            throw unknown(text, "true or false");
        }
        return YES.contains(lower(text));
    }

    static Currency currency(String text) {
        return switch (lower(text)) {
            case "€", "euro" -> Currency.EUR;
            case "pence" -> Currency.GBX;
            default -> Currency.parse(text);
        };
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static Refusal unknown(String text, String choices) {
        return Refusal.invalid(
                "UNKNOWN_VALUE", text, "\"" + Fault.shorten(text) + "\" is not known. Use " + choices + ".");
    }
}
