package dev.exdate.documents.notice.euronext;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.Field;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.review.Review;
import dev.exdate.documents.notice.terms.Closes;
import dev.exdate.documents.notice.terms.Event;
import dev.exdate.documents.notice.terms.EventText;
import dev.exdate.documents.notice.terms.TermsReader;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Section;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.Reading;
import java.util.List;
import java.util.Locale;

/** Reads a Euronext notice by its labels, in whatever order extraction has left them. */
public final class EuronextNotice {
    private static final String NUMBER = "ca\\d{6}[a-z]{2}\\d{0,2}\\b";
    private static final Phrase TITLE = Phrase.of("corporate action notice|final notice|no\\.? ?:? ?" + NUMBER);
    private static final Phrase OWN_LABEL = Phrase.of("(?:corporate action|details|adjustments) ?:");
    private static final Phrase OWN_WORD = Phrase.of("euronext|" + NUMBER + "|contracts ?:");
    private static final Phrase FINAL =
            Phrase.of("(?<!the | an? | its |separate )final (?:corporate action )?notice(?! will)"
                    + "|this (?:is the )?final notice|notice ?[-(:] ?final\\b");
    private static final Phrase HEADERS_AND_FOOTERS = Phrase.of(
            "the euronext markets comprise (?:[\\s\\S]{0,420}?affiliates\\.?|[^.]{0,320}\\.)"
                    + "|(?:final )?corporate action notice|page \\d{1,3}(?: ?(?:of|/) ?\\d{1,3})?\\b|(?<=\\n)\\d ?(?:/|of) ?\\d(?=\\n)");
    private static final Phrase CLOSING =
            Phrase.of("this notice is issued pursuant|for further information in relation");
    private static final Phrase LABEL =
            Phrase.of("(?:(?<issued>issue date)|(?<effective>effective date)|(?<contracts>contracts?)"
                    + "|(?<company>company)|(?<newIsin>new isin(?: code)?)|(?<isin>isin(?: code)?)|(?<event>corporate action)|reference"
                    + "|(?<details>details)|(?<adjustments>adjustments?)) ?:");
    private static final Phrase OPENING = Phrase.of("adjustments? ?:|after the close of business");
    private static final Phrase REFERENCE = Phrase.of("(?:no\\.?|number) ?:? ?(?<number>" + NUMBER + ")");
    private static final Phrase EARLIER =
            Phrase.of("(?:(?<replaces>replaces|supersedes|replacing)|further to|follows|following|refers to)"
                    + " (?:the )?(?:notice )?(?:no\\.? ?)?(?<number>" + NUMBER + ")");
    private static final Phrase ISIN = Phrase.of("[a-z0-9]{2}[a-z0-9]{0,8}\\d[a-z0-9]{0,4}\\b");
    private static final Phrase HEADER_ISIN = Phrase.of("(?<!new )isin(?: code)? ?: ?{isin:isin}");
    private static final Phrase HEADER_DATE = Phrase.of("effective date ?: ?{date:date}");
    private static final Phrase ANNOUNCER = Phrase.of("(?<name>[^:]{1,100}?) (?:has|have) announced");
    private static final Phrase NOT_A_NAME = Phrase.of("this notice|single stock|(?<=\\n)" + Event.anyWording() + "$");

    private static final int LONGEST_ADJUSTMENTS = 100_000;

    private EuronextNotice() {}

    public static boolean recognises(Passage document) {
        return document.has(TITLE) && document.has(OWN_LABEL) && document.has(OWN_WORD);
    }

    public static Reading read(Passage document) {
        Passage text = document.startingAt(TITLE).without(HEADERS_AND_FOOTERS);
        Passage notice = text.until(CLOSING);
        Passage adjustments = notice.startingAt(OPENING);
        boolean isFinal = document.until(CLOSING).has(FINAL) || Figures.printsCumPrice(adjustments);
        Draft draft = new Draft(isFinal ? DocumentKind.FINAL_NOTICE : DocumentKind.NOTICE, Venue.EURONEXT, document);

        Contracts contracts = new Contracts(notice, draft);
        Passage head = contracts.readFrom(notice.until(OPENING));
        List<Section> sections = Section.cut(head, LABEL);
        readHeader(sections, draft);
        readNumbers(text, draft);
        Adjustments.read(adjustments.first(LONGEST_ADJUSTMENTS), contracts, draft);
        if (adjustments.length() > LONGEST_ADJUSTMENTS) {
            draft.findings.block(
                    ReadingCode.RESULT_NOT_UNDERSTOOD,
                    "result",
                    "Only the first " + LONGEST_ADJUSTMENTS
                            + " characters of the adjustments are read. Send the notice alone.");
        }

        Passage nothing = head.first(0);
        List<Passage> details = Section.bodies(sections, "details");
        if (details.size() > 1) {
            draft.findings.inconsistent("terms", "The document has two sets of details. Send one notice at a time.");
        }
        if (!details.isEmpty() || !isFinal) {
            Passage event =
                    Section.bodies(sections, "event").stream().findFirst().orElse(nothing);
            TermsReader.read(new EventText(event, details, adjustments, false), draft);
        }
        Closes.settleOwn(draft);
        draft.terms.value().ifPresent(terms -> Formula.check(terms, adjustments, draft));
        return Review.finish(notice, draft);
    }

    private static void readHeader(List<Section> sections, Draft draft) {
        for (Section section : sections) {
            Passage value = section.body();
            if (section.is("issued") || section.is("effective")) {
                draft.stateOpeningDate(section.is("issued") ? draft.issueDate : draft.effectiveDate, value);
            } else if (section.is("isin") || section.is("newIsin")) {
                value.opening(ISIN)
                        .ifPresent(
                                isin -> draft.stateIsin(section.is("isin") ? draft.isin : draft.newIsin, isin.all()));
            } else if (section.is("company")) {
                draft.nameCompany(value.until(NOT_A_NAME));
            }
        }
        for (Passage details : Section.bodies(sections, "details")) {
            details.opening(ANNOUNCER).ifPresent(announcer -> draft.nameCompany(announcer.part("name")));
        }
    }

    /** These are read to the end of the text, so that a second notice pasted below the first does not go unseen. */
    private static void readNumbers(Passage text, Draft draft) {
        for (Hit earlier : text.findAll(EARLIER)) {
            if (earlier.optional("replaces").isPresent()) {
                state(draft.replaces, earlier.part("number"));
            }
        }
        text.without(EARLIER).findAll(REFERENCE).forEach(number -> state(draft.reference, number.part("number")));
        text.findAll(HEADER_DATE).forEach(date -> draft.stateDate(draft.effectiveDate, date.part("date")));
        text.startingAt(CLOSING).findAll(HEADER_ISIN).forEach(isin -> draft.stateIsin(draft.isin, isin.part("isin")));
    }

    private static void state(Field<String> field, Passage number) {
        field.state(number.lowerCase().toUpperCase(Locale.ROOT), number);
    }
}
