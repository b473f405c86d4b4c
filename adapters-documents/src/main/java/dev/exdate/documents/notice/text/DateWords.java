package dev.exdate.documents.notice.text;

import dev.exdate.domain.market.Dates;
import dev.exdate.domain.refusal.Refusal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and months as the exchanges print them, in English and German. */
public final class DateWords {
    static final String MONTH = "jan(?:uary?)?|feb(?:ruary?)?|mar(?:ch)?|märz?|mrz|apr(?:il)?|ma[yi]|jun[ei]?|jul[yi]?"
            + "|aug(?:ust)?|sep(?:t(?:ember)?)?|o[ck]t(?:ober)?|nov(?:ember)?|de[cz](?:ember)?";

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern LETTERS = Pattern.compile("(?:" + MONTH + "|maerz?)(?!\\p{L})");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private DateWords() {}

    /** The day that a {@code {date}} names, or nothing if the calendar has none such. */
    public static Optional<LocalDate> date(Passage date) {
        List<Integer> numbers = numbers(date);
        Matcher name = LETTERS.matcher(date.lowerCase());
        try {
            LocalDate day;
            if (name.find()) {
                day = LocalDate.of(numbers.get(1), month(name.group()), numbers.get(0));
            } else if (numbers.get(0) > 99) {
                day = LocalDate.of(numbers.get(0), numbers.get(1), numbers.get(2));
            } else {
                day = LocalDate.of(numbers.get(2), numbers.get(1), numbers.get(0));
            }
            return Optional.of(Dates.bounded(day));
        } catch (DateTimeException | Refusal noSuchDay) {
            return Optional.empty();
        }
    }

    /** The months of {@code DEC24}, {@code DEC22/23/24} or {@code JUN24/SEP24}. */
    public static List<YearMonth> expiries(Passage months) {
        List<YearMonth> expiries = new ArrayList<>();
        int month = 0;
        for (String part : months.lowerCase().split("[/,]", -1)) {
            Matcher name = LETTERS.matcher(part);
            month = name.find() ? month(name.group()) : month;
            int year = Integer.parseInt(part.replaceAll("\\D", ""));
            expiries.add(YearMonth.of(year < 100 ? 2000 + year : year, month));
        }
        return expiries;
    }

    private static List<Integer> numbers(Passage date) {
        return DIGITS.matcher(date.lowerCase())
                .results()
                .map(digits -> Integer.valueOf(digits.group()))
                .toList();
    }

    private static int month(String name) {
        String start = name.substring(0, 3);
        return switch (start) {
            case "mär", "mae", "mrz" -> 3;
            case "mai" -> 5;
            case "okt" -> 10;
            case "dez" -> 12;
            default -> MONTHS.indexOf(start) + 1;
        };
    }
}
