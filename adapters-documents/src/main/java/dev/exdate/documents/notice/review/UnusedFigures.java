package dev.exdate.documents.notice.review;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.terms.Event;
import dev.exdate.documents.notice.text.DateWords;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Values;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows every amount, ratio, ISIN and date that no field used. */
final class UnusedFigures {
    private static final Phrase FIGURE = Phrase.of(
            "{date:date}|{isin:isin}|(?<money>{money}|\\$ ?{number})"
                    + "|(?<ratio>(?<!version )(?<!/){number}(?::| : ){number}\\b(?! ?(?:ces?t|mes?z|gmt|bst|uhr|[ap]\\.?m|h)\\b| ?:|{arrow})|{count}-for-{count})");
    private static final Phrase TERM =
            Phrase.of(Event.anyWording() + "|(?:subscription|offer|issue) price|(?:regular|ordinary) dividend");
    private static final int LEAD = 60;
    private static final int MOST_SHOWN = 12;

    private UnusedFigures() {}

    static void report(Passage text, Draft draft) {
        List<Hit> figures = text.findAll(FIGURE);
        Set<String> known = figures.stream()
                .filter(figure -> draft.hasUsed(figure.all()))
                .map(UnusedFigures::value)
                .collect(Collectors.toCollection(HashSet::new));
        Stream.of(draft.issueDate, draft.effectiveDate, draft.lastCumDate, draft.isin, draft.newIsin)
                .forEach(field -> field.value()
                        .ifPresent(value -> known.add(value.toString().toLowerCase(Locale.ROOT))));
        List<Hit> left =
                figures.stream().filter(figure -> known.add(value(figure))).toList();
        if (left.isEmpty()) {
            return;
        }
        String shown = left.stream().limit(MOST_SHOWN).map(Hit::quoted).collect(Collectors.joining(", "));
        draft.findings.note(
                ReadingCode.NOT_USED,
                "terms",
                "Exdate did not use " + shown
                        + (left.size() > MOST_SHOWN ? " and " + (left.size() - MOST_SHOWN) + " more" : "")
                        + ". Check that none of these belongs in the action.");
        if (!draft.confirmed() && !draft.terms.isEmpty()) {
            left.stream()
                    .filter(figure -> figure.optional("money")
                            .or(() -> figure.optional("ratio"))
                            .isPresent())
                    .filter(figure -> !draft.hasExamined(figure.all()))
                    .filter(figure -> text.sentence(figure.all())
                            .before(figure.all())
                            .last(LEAD)
                            .has(TERM))
                    .findFirst()
                    .ifPresent(
                            figure -> draft.findings.block(
                                    ReadingCode.TERMS_NOT_UNDERSTOOD,
                                    "terms",
                                    figure.quoted()
                                            + " is a figure that the terms do not use. Check the document and enter the terms."));
        }
    }

    /** A figure is the same however it is spelt, and is shown once. */
    private static String value(Hit figure) {
        return figure.optional("date")
                .flatMap(DateWords::date)
                .map(LocalDate::toString)
                .or(() -> figure.optional("money")
                        .map(money -> Values.number(money).stripTrailingZeros().toPlainString()))
                .orElseGet(() -> figure.all().lowerCase().replace(" ", ""));
    }
}
