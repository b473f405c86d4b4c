package dev.exdate.documents.notice.text;

import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Currency;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of the parts that a phrase has matched. */
public final class Values {
    private static final Pattern DIGITS = Pattern.compile("\\d(?:[\\d.,']*\\d)?");
    private static final Pattern UNIT = Pattern.compile("[^\\d.,':]{1,20}");
    private static final Phrase CODE = Phrase.of("{code}");

    private Values() {}

    /** The number in a {@code {number}}, {@code {count}} or {@code {money}}. The last mark is the decimal one. */
    public static BigDecimal number(Passage part) {
        String words = part.lowerCase();
        Matcher digits = DIGITS.matcher(words);
        if (!digits.find()) {
            return BigDecimal.valueOf(NumberWords.value(words));
        }
        String printed = digits.group().replace(',', '.').replace("'", "");
        int mark = Math.max(printed.lastIndexOf('.'), 0);
        return new BigDecimal(printed.substring(0, mark).replace(".", "") + printed.substring(mark));
    }

    /** The currency of an amount, or nothing if it has none or two that differ. */
    public static Optional<Currency> currency(Passage amount) {
        List<Currency> named = UNIT.matcher(amount.words())
                .results()
                .map(unit -> unit.group().strip())
                .filter(unit -> !unit.isEmpty())
                .map(Values::currencyNamed)
                .distinct()
                .toList();
        if (named.equals(List.of(Currency.GBP, Currency.GBX))) {
            return Optional.of(Currency.GBX);
        }
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** Whether the amount is labelled with the letters GBP in a case that does not tell pounds from pence. */
    public static boolean mayBePence(Passage amount) {
        String words = amount.words();
        boolean exact = words.contains("GBp") || (amount.hasMixedCase() && words.contains("GBP"));
        return amount.lowerCase().contains("gbp") && !exact;
    }

    /** Every word that has the shape of a product code. */
    public static List<Passage> codes(Passage list) {
        return list.findAll(CODE).stream().map(Hit::all).toList();
    }

    /** The codes among ordinary words: those in capitals, if the document has small letters too. */
    public static List<Passage> capitalCodes(Passage words) {
        return codes(words).stream()
                .filter(code ->
                        !code.hasMixedCase() || code.words().equals(code(code).value()))
                .toList();
    }

    public static ProductCode code(Passage code) {
        return ProductCode.parse(code.lowerCase());
    }

    private static Currency currencyNamed(String unit) {
        String name = unit.replace('İ', 'i').toLowerCase(Locale.ROOT);
        return switch (name) {
            case "€", "euro", "euros" -> Currency.EUR;
            case "£" -> Currency.GBP;
            case "p", "pence", "uk pence", "gb pence" -> Currency.GBX;
            case "us$", "us dollar", "us dollars" -> new Currency("USD");
            case "swiss franc", "swiss francs" -> new Currency("CHF");
            default -> Currency.parse(unit);
        };
    }
}
