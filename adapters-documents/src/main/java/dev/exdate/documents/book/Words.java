package dev.exdate.documents.book;

import dev.exdate.domain.book.Side;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Names;
import dev.exdate.domain.refusal.Refusal;
import java.util.Locale;
import java.util.Set;

/** The words that files use for a choice. */
final class Words {
    private static final Set<String> YES =
            Set.of("true", "yes", "y", "t", "1", "1.0", "wahr", "ja", "j", "vrai", "oui", "waar");
    private static final Set<String> NO =
            Set.of("false", "no", "n", "f", "0", "0.0", "falsch", "nein", "faux", "non", "onwaar", "nee");

    private Words() {}

    static boolean flag(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw Refusal.invalid(
                    "UNKNOWN_VALUE", text, "\"" + Fault.shorten(text) + "\" is not known. Use true or false.");
        }
        return YES.contains(word);
    }

    static Side side(String text) {
        return switch (text) {
            case "B", "b" -> Side.BUY;
            case "S", "s" -> Side.SELL;
            default -> Names.constant(Side.class, text);
        };
    }

    static ContractKind kind(String text) {
        return Names.constant(ContractKind.class, text.replace(' ', '_').replace('-', '_'));
    }

    static Venue venue(String text) {
        return Names.constant(Venue.class, text);
    }
}
