package dev.exdate.documents.notice.occ;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.format.Refusals;
import dev.exdate.documents.notice.review.Review;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Section;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Dates;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.refusal.Refusal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads an information memo: a heading, prose, and one "Contract Adjustment" for options, for futures, or for each. */
public final class OccMemo {
    private static final String SYMBOLS =
            "(?<symbols>" + UsNotation.SYMBOL + "(?: ?[/,] ?" + UsNotation.SYMBOL + "){0,30})";
    private static final Phrase DISCLAIMER = Phrase.of("disclaimer\\b|this information memo provides");
    private static final Phrase PUBLISHER =
            Phrase.of("occ\\b|options clearing corporation|information memo|^#\\d{5}\\b");
    private static final Phrase ROOTS = Phrase.of(
            "(?<adjusted>adjusted )?(?:(?<new>new (?:options? |futures? )?)|options? |(?<futures>futures? ))symbols? ?:(?: "
                    + SYMBOLS + "(?! ?:| changes| remains| becomes))?");
    private static final Phrase NUMBER = Phrase.of("(?<!memo )(?<!see )#(?<number>\\d{5})\\b");
    private static final Phrase ISSUED = Phrase.of("date ?: ?(?:subject ?: ?)?{date:date}");
    private static final Phrase SUBJECT =
            Phrase.of("subject ?: ?(?:{date} )?(?:adjusted )?(?<company>[^:]{2,120}?) ?- (?<event>[^:]{2,160}?)"
                    + "(?= (?:adjusted )?(?:options?|futures?) symbols? ?:)");
    private static final Phrase EX_DATE =
            Phrase.of("date ?: ?(?<date>(?<month>\\d\\d?)/(?<day>\\d\\d?)/(?<year>\\d{4}|\\d\\d))\\b");
    private static final Phrase PROSE_EX_DATE =
            Phrase.of("ex-(?:distribution |dividend )?date (?:is|will be) {date:date}");
    private static final Phrase EFFECTIVE = Phrase.of("date ?: ?{date:date}");
    private static final Phrase SECTION = Phrase.of(
            "(?<!the |this |a |of |-\\x20|/)contract adjustments?\\b(?: ?- ?(?:options|(?<futures>futures)))?(?! (?:is|will|to|was|for|described)\\b|[.,])");
    private static final Phrase BACKGROUND = Phrase.of("background\\b");
    private static final Phrase CHANGE = Phrase.of("(?<old>" + UsNotation.SYMBOL
            + ") (?:remains|changes to|will change to|becomes) (?<new>" + UsNotation.SYMBOL + ")");
    private static final Phrase BRACKETED =
            Phrase.of("\\((?!(?:occ|nscc|new|nyse|otc|sec|ad[rs]s?|the|s)\\))(?<symbol>" + UsNotation.SYMBOL + ")\\)");
    private static final Phrase SYMBOL = Phrase.of("(?!unchanged|no\\b)" + UsNotation.SYMBOL);
    private static final Phrase FURTHER = Phrase.of("further adjust|adjusted (?:options?|futures?) symbol");
    private static final int HEADING = 600;
    private static final int LONGEST_MEMO = 100_000;
    private static final int MOST_SECTIONS = 10;

    private final Passage memo;
    private final Draft draft;

    private OccMemo(Passage document) {
        memo = document.until(DISCLAIMER);
        draft = new Draft(DocumentKind.NOTICE, Venue.OCC, document);
    }

    public static boolean recognises(Passage document) {
        return document.has(ROOTS)
                && document.has(PUBLISHER)
                && (document.has(SECTION) || document.has(Deliverable.LABEL));
    }

    public static Reading read(Passage document) {
        OccMemo reader = new OccMemo(document);
        if (reader.memo.length() > LONGEST_MEMO) {
            throw Refusals.tooLarge("This memo has more than " + LONGEST_MEMO + " characters");
        }
        try {
            reader.read();
        } catch (Refusal impossible) {
            reader.draft.findings.block(
                    ReadingCode.TERMS_NOT_UNDERSTOOD,
                    "terms",
                    "The memo as read is impossible (" + impossible.summary() + "). Check it and enter the terms.");
        }
        return Review.finish(reader.memo, reader.draft);
    }

    private void read() {
        List<Section> sections =
                Section.cut(memo, SECTION).stream().limit(MOST_SECTIONS).toList();
        Passage front = memo.until(sections.isEmpty() ? Deliverable.LABEL : SECTION);
        Optional<Hit> subject = front.find(SUBJECT);
        readHeading(front, subject);
        Passage opening = subject.map(hit -> front.after(hit.all())).orElse(front);
        Passage prose = memo.has(BACKGROUND) ? memo.startingAt(BACKGROUND) : opening;
        List<ContractAdjustment> stated = new ArrayList<>();
        boolean asOne =
                sections.isEmpty() || sections.stream().map(Section::body).anyMatch(Deliverable::isTornOff);
        for (Section section : asOne ? List.<Section>of() : sections) {
            Passage body = section.body().until(BACKGROUND);
            boolean futures = section.is("futures")
                    || body.find(ROOTS)
                            .flatMap(roots -> roots.optional("futures"))
                            .isPresent();
            stated.add(readSection(body, futures ? ContractKind.FUTURE : ContractKind.OPTION, sections.size() == 1));
        }
        if (asOne) {
            stated.add(readSection(memo.after(front).until(BACKGROUND), ContractKind.OPTION, true));
        }
        readShare(prose);
        if (stated.stream()
                        .map(ContractAdjustment::deliverable)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1) {
            Deliverable.differs(draft);
        }
        new MemoTerms(prose, stated.get(0), draft)
                .read(subject.map(hit -> hit.part("event")).orElse(memo.first(0)), front.has(FURTHER));
    }

    private void readHeading(Passage front, Optional<Hit> subject) {
        Passage heading = front.first(HEADING);
        Passage top = subject.map(hit -> front.before(hit.part("company"))).orElse(heading.first(0));
        top.find(NUMBER)
                .or(() -> heading.opening(NUMBER))
                .ifPresent(hit -> draft.reference.state(hit.part("number").words(), hit.part("number")));
        top.find(ISSUED).ifPresent(hit -> draft.stateDate(draft.issueDate, hit.part("date")));
        subject.ifPresent(hit -> draft.nameCompany(hit.part("company")));
        heading.after(top).find(EX_DATE).ifPresent(this::stateNumericDate);
        front.findAll(PROSE_EX_DATE).forEach(hit -> draft.stateDate(draft.effectiveDate, hit.part("date")));
        List<Passage> last = List.of();
        for (Hit label : front.findAll(ROOTS)) {
            List<Passage> symbols = label.optional("symbols").stream()
                    .flatMap(list -> list.findAll(SYMBOL).stream())
                    .map(Hit::all)
                    .filter(UsNotation::isSymbol)
                    .toList();
            if (label.optional("new").isEmpty()) {
                symbols.forEach(symbol -> addRoot(
                        symbol, label.optional("futures").isPresent() ? ContractKind.FUTURE : ContractKind.OPTION));
            } else if (symbols.size() == last.size()) {
                for (int at = 0; at < symbols.size(); at++) {
                    rename(last.get(at), symbols.get(at));
                }
            }
            last = symbols;
        }
    }

    private ContractAdjustment readSection(Passage body, ContractKind kind, boolean only) {
        body.until(Deliverable.LABEL)
                .find(EFFECTIVE)
                .ifPresent(hit -> draft.stateDate(draft.effectiveDate, hit.part("date")));
        for (Hit change : body.findAll(CHANGE)) {
            if (UsNotation.isSymbol(change.part("old")) && UsNotation.isSymbol(change.part("new"))) {
                addRoot(change.part("old"), kind);
                rename(change.part("old"), change.part("new"));
            }
        }
        List<ProductCode> roots = draft.products.all().stream()
                .filter(product -> only || product.kind() == kind)
                .map(NoticeProduct::code)
                .toList();
        ContractAdjustment stated = ContractAdjustment.read(body, roots, draft);
        MemoChecks.readStrikes(body, stated, draft);
        MemoChecks.checkPricing(body, stated, draft);
        return stated;
    }

    /** The share is the one whose ticker a root is made of, or else the first that the prose names. */
    private void readShare(Passage prose) {
        List<Passage> named = prose.findAll(BRACKETED).stream()
                .map(hit -> hit.part("symbol"))
                .filter(UsNotation::isSymbol)
                .toList();
        Set<String> tickers = draft.products.all().stream()
                .map(product -> product.code().value().replaceAll("^\\d|\\d[A-Z\\d]*$", ""))
                .collect(Collectors.toSet());
        named.stream()
                .filter(symbol ->
                        tickers.contains(symbol.words().replace(".", "").toUpperCase(Locale.ROOT)))
                .findFirst()
                .or(() -> named.stream().findFirst())
                .ifPresent(symbol -> draft.isin.state(UsNotation.share(symbol), symbol));
    }

    private void addRoot(Passage symbol, ContractKind kind) {
        if (!draft.products.has(Values.code(symbol))) {
            draft.products.add(
                    Values.code(symbol), kind, Character.isDigit(symbol.words().charAt(0)), symbol);
        }
    }

    private void rename(Passage old, Passage replacement) {
        ProductCode root = Values.code(old);
        ProductCode renamed = Values.code(replacement);
        if (!root.equals(renamed)) {
            draft.cite("renamedCodes." + root, replacement);
            ProductCode earlier = draft.renamedCodes.putIfAbsent(root, renamed);
            if (earlier != null && !earlier.equals(renamed)) {
                draft.findings.inconsistent(
                        "renamedCodes",
                        root + " changes to " + earlier + " and to " + replacement.quoted()
                                + ". Enter its new symbol.");
            }
        }
    }

    private void stateNumericDate(Hit date) {
        int year = date.number("year").intValue();
        try {
            draft.effectiveDate.state(
                    Dates.bounded(LocalDate.of(
                            year < 100 ? 2000 + year : year,
                            date.number("month").intValue(),
                            date.number("day").intValue())),
                    date.part("date"));
        } catch (DateTimeException | Refusal noSuchDay) {
            draft.findings.inconsistent(
                    "effectiveDate", date.quoted() + " is no day of the calendar. Enter the right date.");
        }
    }
}
