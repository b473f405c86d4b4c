package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.terms.SpunOffCompany;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A spin-off of several companies at once: "one A share, one B share and two C shares for each share". */
final class SeveralCompanies {
    /** A name ends before the next count. Only the last need be followed by "share". */
    private static final String NAME_WORDS = "(?:(?!(?:and|plus|for|{numberword})\\b)[\\p{L}&][^ ,(]{0,30}+ ?){1,9}";

    private static final String COMPANY = "{count:count} (?<name>" + NAME_WORDS + ")(?:\\(isin:? {isin:isin}\\))?";
    private static final String UNNAMED = "{count} " + NAME_WORDS + "(?:\\(isin:? {isin}\\) ?)?";
    private static final String HELD = "for (?:each|every) (?:{count:%s} )?{words}{shares}";
    private static final String LIST = "(?<list>" + UNNAMED + "(?:(?:, and|,|and|plus) " + UNNAMED + "){1,5})";
    private static final List<Phrase> WORDINGS = List.of(
            Phrase.of(LIST + ",? ?" + HELD.formatted("held")), Phrase.of(HELD.formatted("held") + ",? {words}" + LIST));
    private static final Phrase ONE = Phrase.of(COMPANY);
    private static final Phrase NAME = Phrase.of("(?!(?:shares?|of|in|the|new|ordinary)\\b)[\\p{L}\\d]{3,30}");
    private static final Phrase LEFT_OUT =
            Phrase.of("{factor}|(?:not|cannot) (?:be )?(?:included|part of|kept)|excluded|removed|taken out");

    private static final int WEIGHT_DECIMALS = 4;

    private SeveralCompanies() {}

    static Optional<Hit> find(EventText announcement) {
        return WORDINGS.stream()
                .flatMap(wording -> announcement.findInProse(wording).stream())
                .findFirst();
    }

    /** The terms. A company is taken out by ratio if the published basket lacks it, or a sentence that names it alone says so. */
    static Optional<Terms> read(Hit statement, EventText announcement, Draft draft) {
        BigDecimal held = statement.optional("held").map(Values::number).orElse(BigDecimal.ONE);
        List<Hit> named = statement.part("list").findAll(ONE);
        List<Passage> exceptions = announcement.prose().stream()
                .flatMap(prose -> prose.findAll(LEFT_OUT).stream().limit(20).map(words -> prose.sentence(words.all())))
                .filter(sentence -> named.stream()
                                .filter(company -> names(sentence, company))
                                .count()
                        == 1)
                .toList();
        List<SpunOffCompany> companies = new ArrayList<>();
        for (Hit company : named) {
            Isin isin = company.optional("isin")
                    .map(words -> Isin.parse(words.words()))
                    .orElse(null);
            Optional<Passage> weight = draft.basketWeights.stream()
                    .filter(row -> names(row, company))
                    .findFirst();
            weight.ifPresent(row -> checkWeight(row, company.number("count"), held, draft));
            boolean out = draft.basketWeights.isEmpty()
                    ? exceptions.stream().anyMatch(sentence -> names(sentence, company))
                    : weight.isEmpty();
            companies.add(new SpunOffCompany(company.number("count"), held, isin, out, null));
        }

        Optional<SpunOffCompany> first =
                companies.stream().filter(company -> !company.takenOut()).findFirst();
        first.ifPresent(companies::remove);
        Stream.of("newShares", "heldShares", "furtherCompanies")
                .forEach(field -> draft.cite("terms." + field, statement.all()));
        return first.map(company -> new Terms.SpinOff(company.newShares(), held, company.isin(), companies, null));
    }

    private static void checkWeight(Passage row, BigDecimal count, BigDecimal held, Draft draft) {
        BigDecimal implied = Values.number(row)
                .multiply(draft.ratio.value().orElse(BigDecimal.ONE))
                .multiply(held);
        if (implied.subtract(count).abs().compareTo(held.movePointLeft(WEIGHT_DECIMALS)) > 0) {
            draft.findings.inconsistent(
                    "terms",
                    "The weight " + row.quoted()
                            + " does not follow from the terms and the ratio. Enter the right terms.");
        }
    }

    private static boolean names(Passage sentence, Hit company) {
        return company.part("name")
                .find(NAME)
                .filter(word -> sentence.has(Phrase.literal(word.all())))
                .isPresent();
    }
}
