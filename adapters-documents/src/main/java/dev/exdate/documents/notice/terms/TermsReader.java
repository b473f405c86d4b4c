package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.terms.Terms;
import dev.exdate.domain.terms.TermsType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads an announcement's terms into a draft, whose published ratio and closes must be in it already. */
public final class TermsReader {
    private static final Set<TermsType> UNCOUNTED = Set.of(
            TermsType.SPECIAL_DIVIDEND,
            TermsType.CASH_OFFER,
            TermsType.REDESIGNATION,
            TermsType.DELISTING,
            TermsType.SIZE_CHANGE);
    private static final Phrase TWO_ISSUES = Phrase.of(
            "(?:two|both|zwei|beiden?) {words}(?:rights? (?:issues|offerings)|bezugsrechts(?:ausgaben|emissionen|angebote))");
    private static final Phrase MISLEADING =
            Phrase.of("(?=.{0,60}\\p{L})\\d|(?<=\\p{L} )\\d|{numberword}\\b|" + Event.anyWording());

    /** In "one new Lumora 21 share", the singular shows that 21 is part of the name. */
    private static final Phrase NAME_WITH_FIGURE = Phrase.of(
            "(?:one|1) (?:(?:new|additional) )?(?<name>(?!(?:for|per|to|in|of|every|each|and|or|plus)\\b)\\p{L}{2,20} (?!1\\b)\\d{1,3}) share\\b(?!\\(s)");

    private static final Phrase LAST_FIGURE = Phrase.of("\\d{1,3}$");

    /** Far more than an announcement needs. Matching every wording is the slowest step of a reading. */
    private static final int LONGEST_PROSE = 50_000;

    private final EventText announcement;
    private final Draft draft;
    private final Facts facts = new Facts();
    private final Amounts amounts;
    private final RatioCheck check;

    private TermsReader(EventText announcement, Draft draft) {
        this.announcement = announcement;
        this.draft = draft;
        announcement.prose().forEach(draft::markExamined);
        announcement.prose().forEach(prose -> facts.update(withoutFigureOfName(withoutCompany(prose, draft))));
        amounts = new Amounts(facts, draft);
        check = new RatioCheck(draft);
    }

    public static void read(EventText announcement, Draft draft) {
        if (announcement.prose().stream().mapToInt(Passage::length).sum() > LONGEST_PROSE) {
            draft.findings.block(
                    ReadingCode.TERMS_NOT_UNDERSTOOD,
                    "terms",
                    "The text that should announce the event runs to more than " + LONGEST_PROSE
                            + " characters. Send the notice alone, or enter the terms.");
            Closes.settleOwn(draft);
            return;
        }
        TermsReader reader = new TermsReader(announcement, draft);
        try {
            reader.read();
        } catch (Refusal impossible) {
            reader.notUnderstood("The terms as read are impossible (" + impossible.summary() + ")");
        }
        Closes.settleOwn(draft);
        if (draft.terms.isEmpty() && !draft.findings.blocks("terms")) {
            reader.notUnderstood("The event's terms were not found, or are not complete");
        }
    }

    /** Whether the text gives an amount or share counts in a known wording. */
    public static boolean statesFigures(Passage prose) {
        Facts facts = new Facts();
        facts.update(prose.first(LONGEST_PROSE));
        return facts.hasFigures();
    }

    /** A name can hold a figure or an event's word: "Split 2000 AG". */
    private static Passage withoutCompany(Passage prose, Draft draft) {
        return draft.company()
                .filter(name -> name.has(MISLEADING))
                .map(name -> prose.without(Phrase.literal(name)))
                .orElse(prose);
    }

    private static Passage withoutFigureOfName(Passage prose) {
        return prose.find(NAME_WITH_FIGURE)
                .map(hit -> prose.without(prose.findAll(Phrase.literal(hit.part("name"))).stream()
                        .flatMap(name -> name.all().find(LAST_FIGURE).stream())
                        .map(Hit::all)
                        .toList()))
                .orElse(prose);
    }

    private void read() {
        Classifier classifier = new Classifier(announcement, facts);
        TermsType type = classifier.type(draft).orElse(null);
        if (type == null) {
            return;
        }
        classifier.closesOut(draft).ifPresent(price -> facts.closeOn(price, announcement.after(price)));
        Optional<Hit> several = type == TermsType.SPIN_OFF ? SeveralCompanies.find(announcement) : Optional.empty();
        if (several.isPresent()) {
            facts.explain(several.get().all());
            Closes.settleOwn(draft);
            SeveralCompanies.read(several.get(), announcement, draft).ifPresent(found -> accept(found, classifier));
            return;
        }
        if (type == TermsType.RIGHTS_ISSUE && hasTwoRightsIssues()) {
            draft.findings.block(
                    ReadingCode.TERMS_NOT_UNDERSTOOD,
                    "terms",
                    "The document announces two rights issues at once, for which Exdate has no formula."
                            + " Enter the terms of one, and adopt the published ratio (adoptPublished) once the exchange has given it.");
            return;
        }
        Isin spunOff = ProseIsins.read(announcement, type, draft).orElse(null);
        TermsBuilder builder = new TermsBuilder(announcement, amounts, draft);
        Optional<Terms> terms;
        if (UNCOUNTED.contains(type)) {
            Closes.settleOwn(draft);
            if (type == TermsType.SPECIAL_DIVIDEND) {
                DividendByRatio.settle(announcement, facts, amounts, draft);
            }
            terms = builder.uncounted(type, classifier.terminates());
            facts.shares.forEach(unused -> facts.unexplained.add(unused.words()));
            if (classifier.movesToTenderedShares(draft)) {
                // The offer's own terms are for a later action.
                facts.forget();
                if (draft.newIsin.isEmpty()) {
                    draft.findings.block(
                            ReadingCode.FIELD_MISSING,
                            "newIsin",
                            "The contracts move to the tendered shares, whose ISIN was not found. Enter it as the new ISIN.");
                }
            }
        } else {
            Optional<Function<ShareStatement.Counts, Terms>> maker = builder.counted(type, spunOff);
            Closes.settleOwn(draft);
            terms = maker.flatMap(make -> choose(classifier.counting(type), make));
        }
        terms.ifPresent(found -> accept(found, classifier));
    }

    private boolean hasTwoRightsIssues() {
        boolean twoCounts = facts.shares.stream()
                .map(ShareStatement::counts)
                .anyMatch(counts -> !counts.sameRatio(facts.shares.get(0).counts())
                        && !counts.reversed().sameRatio(facts.shares.get(0).counts()));
        return announcement.mentions(TWO_ISSUES)
                || (twoCounts && amounts.stated(AmountRole.SUBSCRIPTION).size() > 1);
    }

    /** The one meaning that all statements of the counts share; the printed ratio decides between several. */
    private Optional<Terms> choose(Event event, Function<ShareStatement.Counts, Terms> make) {
        if (facts.shares.isEmpty()) {
            return Optional.empty();
        }
        // A basket's weight is rounded, so it only has to come near the counts that it restates.
        List<ShareStatement> exact = facts.shares.stream()
                .filter(statement -> statement.sense() != ShareWordings.Sense.BASKET)
                .toList();
        facts.shares.removeIf(
                weight -> !exact.contains(weight) && exact.stream().anyMatch(weight::restates));
        Passage words = facts.shares.get(0).words();
        List<ShareStatement.Counts> open = new ArrayList<>();
        for (ShareStatement.Counts meaning : facts.shares.get(0).meanings(event, announcement.oldFirst())) {
            boolean shared = facts.shares.stream()
                    .allMatch(other -> other.meanings(event, announcement.oldFirst()).stream()
                            .anyMatch(meaning::sameRatio));
            if (shared && open.stream().noneMatch(meaning::sameRatio)) {
                open.add(meaning);
            }
        }
        if (open.isEmpty()) {
            draft.findings.inconsistent(
                    "terms",
                    "The share counts in " + words.quoted()
                            + " contradict the kind of event, or other counts in the text. Enter the terms.");
            return Optional.empty();
        }
        List<Terms> possible = open.stream()
                .map(make)
                .filter(terms -> open.size() == 1 || check.judge(terms) == RatioCheck.Verdict.AGREES)
                .toList();
        if (possible.size() != 1) {
            draft.findings.block(
                    ReadingCode.RATIO_DIRECTION_AMBIGUOUS,
                    "terms",
                    words.quoted() + " does not say which figure counts the new shares. Enter the terms.");
            return Optional.empty();
        }
        facts.shares.forEach(statement -> draft.use(statement.words()));
        countFields(possible.get(0).type()).forEach(field -> draft.cite("terms." + field, words));
        return Optional.of(possible.get(0));
    }

    private static List<String> countFields(TermsType type) {
        return switch (type) {
            case SHARE_DISTRIBUTION -> List.of("sharesPerShare");
            case BONUS_ISSUE, RIGHTS_ISSUE, SPIN_OFF -> List.of("newShares", "heldShares");
            default -> List.of("newShares", "oldShares");
        };
    }

    private void accept(Terms terms, Classifier classifier) {
        Passage mention = classifier
                .mention()
                .or(() -> facts.amounts.values().stream().flatMap(List::stream).findFirst())
                .orElseGet(() -> facts.shares.get(0).words());
        draft.terms.state(terms, mention);
        Pence.settle(terms, draft);
        RatioCheck.Verdict verdict = check.judge(terms);
        boolean confirmed = verdict == RatioCheck.Verdict.AGREES || verdict == RatioCheck.Verdict.AGREES_IN_PENCE;
        if (confirmed) {
            draft.confirm();
        }
        classifier
                .secondEvent(
                        terms.type(), confirmed || facts.shares.size() > 1, confirmed && facts.unexplained.isEmpty())
                .ifPresent(other -> notUnderstood(
                        other.quoted() + " is named too, and the terms read (" + terms.describe() + ") leave it out"));
        classifier
                .alsoChangesSize(terms.type())
                .ifPresent(
                        words -> draft.findings.note(
                                ReadingCode.NOT_USED,
                                "terms",
                                words.quoted()
                                        + " is not part of these terms. If the standard size changes too, enter that as an action of its own."));
        Doubts doubts = new Doubts(announcement, facts, amounts, draft);
        doubts.raise(terms, confirmed);
        doubts.reportRatio(terms, verdict, check);
    }

    private void notUnderstood(String what) {
        draft.findings.block(
                ReadingCode.TERMS_NOT_UNDERSTOOD, "terms", what + ". Check the document and enter the terms.");
    }
}
