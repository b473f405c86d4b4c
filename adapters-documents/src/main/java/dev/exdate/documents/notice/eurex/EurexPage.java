package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.result.ResultBlocks;
import dev.exdate.documents.notice.review.Review;
import dev.exdate.documents.notice.terms.Event;
import dev.exdate.documents.notice.terms.EventText;
import dev.exdate.documents.notice.terms.Takeovers;
import dev.exdate.documents.notice.terms.TermsReader;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.terms.Terms;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a page of corporate-action information: a date, a title, prose, and often the result. */
public final class EurexPage {
    static final Phrase BOILERPLATE = Phrase.of("(?:market status|(?:das )?markt-?status(?:fenster)?)\\b");

    private static final Phrase DATED = Phrase.of("(?:(?:corporate actions|kapitalmaßnahmen) |^(?={date})"
            + "|(?<=\\n)(?={date}\\n[^\\n.:]{2,80}\\.? ?(?::| -) " + Event.anyWording()
            + "))(?:{date:date}|to be announced|tba\\b)");
    private static final String EVENT_WORD = "(?:" + Event.anyWording()
            + "|(?:change in capital|capital (?:increase|reduction)|kapitalerhöhung|delisting|dividend|ordinary|special|cash|issue of)\\b)";
    private static final String NAME = "(?!the compan(?:y|ies) |die gesellschaft)(?<company>[^:]{2,100}?)";
    private static final String EVENTS =
            "(?<event>" + EVENT_WORD + "(?:(?: ?[,/&+-] ?| and | und | with | )" + EVENT_WORD + "){0,6}"
                    + "(?: ?\\([^()]{1,60}\\)| ?- ?(?:updated?|corrected|cancell?ed)(?: (?:on|as of))?(?: {date})?){0,2})";
    /** A colon is the surest end of a name, which may itself hold an event's word. */
    private static final Phrase TITLE = Phrase.of(NAME + " ?: ?" + EVENTS);

    private static final Phrase LOOSE_TITLE = Phrase.of(NAME + "(?: ?- ?| )" + EVENTS);
    private static final Phrase PLAIN_TITLE =
            Phrase.of("(?<company>[^:\\n]{2,100}?)(?: ?: | - )(?<event>[^\\n]{1,100})");
    private static final Phrase SENTENCE = Phrase.of("(?:has|have|announced|the company|will|hat)\\b");
    private static final Phrase ANNOUNCER =
            Phrase.of("(?:the company|die gesellschaft) (?<company>[^:]{2,100}?)(?: \\(isin[^()]{1,20}\\))?"
                    + " (?:has|have|will|is|today|announced|announces|plans|intends|hat|gibt|wird|zahlt|plant)\\b");
    private static final Phrase EUREX = Phrase.of("eurex");
    private static final Phrase OWN_WORDS =
            Phrase.of("(?:above|below)[- ]mentioned contract|contracts listed above|oben genannten kontrakt"
                    + "|more information about this (?:transaction|corporate action)");
    private static final Phrase ACQUIRES = Phrase.of("offer (?:to|for|of)\\b|to acquire|takeover of");
    static final Phrase TARGET = Phrase.of(
            "(?:shareholders of|to acquire|(?:offer|takeover) (?:for|of)) (?!the )(?<company>{words}(?:ag|se|plc|oyj|ab|s\\.?a\\.?|n\\.?v\\.?|s\\.p\\.a\\.?))(?![^ ,.])");

    private EurexPage() {}

    public static boolean recognises(Passage document) {
        Passage page = page(document);
        Optional<Hit> dated = page.opening(DATED);
        if (dated.isPresent() && title(page.after(dated.get().all())).isPresent()) {
            boolean byEurex =
                    document.has(EUREX) || document.has(OWN_WORDS) || document.has(BOILERPLATE) || page.has(ANNOUNCER);
            return (byEurex && Event.isNamedIn(page)) || page.has(ResultBlocks.FIGURE);
        }
        boolean announced = page.has(ANNOUNCER) && (page.has(EUREX) || page.has(ResultBlocks.FIGURE));
        return Event.isNamedIn(page) && (announced || page.has(OWN_WORDS));
    }

    public static Reading read(Passage document) {
        Draft draft = new Draft(DocumentKind.WEB_PAGE, Venue.EUREX, document);
        Passage body = page(document);
        Optional<Hit> dated = body.opening(DATED);
        if (dated.isPresent()) {
            dated.get().optional("date").ifPresent(date -> draft.stateDate(draft.effectiveDate, date));
            body = body.after(dated.get().all());
        }
        Passage heading = body.first(0);
        Optional<Hit> title = title(body).filter(hit -> dated.isPresent() || isNamedAgain(hit, document));
        if (title.isPresent()) {
            draft.nameCompany(title.get().part("company"));
            heading = title.get().part("event");
            body = body.after(title.get().all());
        }
        // In a takeover the company that announces may be the bidder.
        body.find(body.has(ACQUIRES) ? TARGET : ANNOUNCER).ifPresent(name -> draft.nameCompany(name.part("company")));
        List<Updates.Version> versions = Updates.oldestFirst(FairValueTable.read(IsinTable.read(body, draft), draft));
        versions.forEach(version -> ProseProducts.readOnPage(version.prose(), draft));
        ResultBlocks.read(versions.stream().map(Updates.Version::result).toList(), draft);
        List<Passage> prose = versions.stream().map(Updates.Version::prose).toList();
        EventText announcement = new EventText(heading, prose, body.first(0), false);
        TermsReader.read(announcement, draft);
        ProseDates.readOnPage(prose, draft);
        versions.forEach(version -> ProseDates.read(List.of(version.result()), draft));

        Reading earlier = Takeovers.earlierMove(announcement, draft)
                .map(move -> tendered(move, draft, document))
                .orElse(null);
        return Review.finish(page(document), draft).withEarlier(earlier);
    }

    /** The move to the tendered shares, on a page that goes on to tell of the close-out. */
    private static Reading tendered(Passage move, Draft later, Passage document) {
        Draft draft = new Draft(DocumentKind.WEB_PAGE, Venue.EUREX, document);
        later.company().ifPresent(draft::nameCompany);
        draft.citeShareAs(later);
        later.isin.value().ifPresent(isin -> draft.isin.state(isin, move));
        later.newIsin.value().ifPresent(isin -> draft.newIsin.state(isin, move));
        later.products.all().forEach(product -> draft.products.add(product.code(), product.kind(), null, move));
        draft.terms.state(new Terms.Redesignation(), move);
        ProseDates.read(List.of(move), draft);
        if (!draft.effectiveDate.isEmpty() && draft.effectiveDate.value().equals(later.effectiveDate.value())) {
            later.findings.inconsistent(
                    "effectiveDate",
                    "The page is dated for the move to the tendered shares. Enter the date of the close-out.");
        }
        return draft.finish();
    }

    private static Passage page(Passage document) {
        return PageFooters.strip((document.has(DATED) ? document.startingAt(DATED) : document).until(BOILERPLATE));
    }

    private static Optional<Hit> title(Passage text) {
        return Stream.of(TITLE, LOOSE_TITLE)
                .flatMap(title -> text.opening(title).stream())
                .filter(title -> !title.part("company").has(SENTENCE))
                .findFirst()
                .or(() -> text.opening(PLAIN_TITLE).filter(title -> !title.all().has(SENTENCE)));
    }

    /** Without a date before it, a first line may as well be a mail's header. */
    private static boolean isNamedAgain(Hit title, Passage document) {
        return document.find(ANNOUNCER)
                .filter(announcer -> announcer.part("company").has(Phrase.literal(title.part("company"))))
                .isPresent();
    }
}
