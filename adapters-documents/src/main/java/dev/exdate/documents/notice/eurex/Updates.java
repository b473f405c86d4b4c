package dev.exdate.documents.notice.eurex;

import static java.util.Comparator.comparing;

import dev.exdate.documents.notice.result.ResultBlocks;
import dev.exdate.documents.notice.terms.Takeovers;
import dev.exdate.documents.notice.terms.TermsReader;
import dev.exdate.documents.notice.text.DateWords;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Section;
import dev.exdate.domain.refusal.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts the stacked versions of a page in order of age. An update may stand above the old text or below it. */
final class Updates {
    /** One version's prose and its result block; either may be empty. */
    record Version(Passage prose, Passage result) {}

    private record Dated(LocalDate date, Passage text) {}

    private static final Phrase MARK =
            Phrase.of("(?:updated?|correction|corrected|aktualisierung|korrektur|frankfurt(?=[:,] {date}))"
                    + "(?:(?: (?:as of|as at|on|of|from|dated|vom|am)| ?[:,(-])? ?{date:date}| ?:)"
                    + "|(?<old>(?:original|previous|initial) (?:announcement|text|information|publication|message))"
                    + "(?:(?: (?:as of|of|from|dated))? {date}| ?:)");
    private static final Phrase ANNOUNCEMENT = Phrase.of(
            "(?:the compan(?:y|ies)|die gesellschaft(?:en)?) [^:]{2,120}? (?:has|have|announced|will|hat|haben)\\b");
    private static final int MOST_MARKS = 50;

    private Updates() {}

    static List<Version> oldestFirst(Passage body) {
        List<Dated> pieces = new ArrayList<>(List.of(new Dated(LocalDate.MIN, body.until(MARK))));
        List<Section> updates = Section.cut(body, MARK);
        if (updates.size() > MOST_MARKS) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    "NOTICE_TOO_LARGE",
                    "This page has more than " + MOST_MARKS + " updates. Send the latest one alone.");
        }
        for (Section update : updates) {
            LocalDate date = update.is("old")
                    ? LocalDate.MIN
                    : update.label().optional("date").flatMap(DateWords::date).orElse(LocalDate.MAX);
            Passage text = update.body();
            Optional<Passage> older = olderText(text);
            pieces.add(new Dated(date, older.map(text::before).orElse(text)));
            older.ifPresent(start -> pieces.add(new Dated(LocalDate.MIN, text.startingAt(start))));
        }
        return pieces.stream()
                .sorted(comparing(Dated::date))
                .map(Dated::text)
                .map(Updates::part)
                .toList();
    }

    /** A heading "Adjustment result" without figures below it heads more prose, such as that an offer has failed. */
    private static Version part(Passage text) {
        Passage result = text.startingAt(ResultBlocks.START);
        return result.has(ResultBlocks.FIGURE) || (ResultBlocks.hasClose(result) && !Takeovers.worksOutPrice(result))
                ? new Version(text.until(ResultBlocks.START), result)
                : new Version(text, text.first(0));
    }

    /** Nothing separates an update from the old text below it: that starts at the announcement after the update's figures. */
    private static Optional<Passage> olderText(Passage update) {
        return update.findAll(ANNOUNCEMENT).stream()
                .limit(3)
                .map(Hit::all)
                .filter(start -> TermsReader.statesFigures(update.before(start))
                        || update.before(start).has(ResultBlocks.FIGURE))
                .findFirst();
    }
}
