package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.DateWords;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.terms.Terms;
import dev.exdate.domain.terms.TermsType;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The effective date where prose gives it: it fills a gap in the heading, or must agree with it. */
final class ProseDates {
    private static final String LINK = "(?: (?:of|for|der|des|für) {words}[^ :]{1,30}?)??"
            + "(?: ?:| is| will be| was| ist| wird| der| für den| am| on| as of| of| from| expected| planned| scheduled| to be| has been| now| moved| changed| brought forward| to| for| presumably| probably| voraussichtlich){0,5}";
    private static final Phrase EFFECTIVE =
            Phrase.of("(?:effective(?: date| day)?|ex[- ](?:date|day|tag)|due date|wirksamkeitsdatum"
                    + "|stichtag(?= (?:der|für die) (?:a[bu]f?spaltung|transaktion|fusion|verschmelzung|anpassung|umstellung))"
                    + "|(?:with|into|takes?) effect|wirksam wird|mit wirkung (?:zum|vom))" + LINK + " {date:date}");

    private static final Phrase LAST_DAY = Phrase.of(
            "(?:last (?:trading|cum[- ]trading|cum) day|letzter? (?:cum-)?(?:handels)?tag)" + LINK + " {date:date}"
                    + "|(?:discontinued|ceases?|ends?|halted|terminated|eingestellt|effective)(?: on| as of| am)? {date:closing},? (?:after|at|nach) (?:the )?(?:market )?(?:close|end|handels)"
                    + "|after (?:the )?(?:close|end) of (?:trading|business) on {date:evening}");
    private static final Phrase SETTLEMENT = Phrase.of(
            "(?:settlement of|abrechnung de[rs]) {words}[^ ]{0,20}(?:contract|kontrakt|position|option)[^ ]{0,20}"
                    + " {words}(?:effective(?: on| as of)?|with effect (?:of|from|as of)|mit wirkung (?:zum|vom)) {date:date}");
    private static final Set<TermsType> OFFERS = Set.of(TermsType.CASH_OFFER, TermsType.SHARE_OFFER);

    private static final Set<TermsType> CLOSE_OUTS = Set.of(TermsType.CASH_OFFER, TermsType.DELISTING);

    private static final Phrase BOOKED_OUT = Phrase.of("booked out|ausbuchung|ausgebucht");
    private static final Phrase CONTRACTS = Phrase.of("contract|position|adjust|kontrakt|anpassung");

    private static final int MOST_DATES = 200;

    private ProseDates() {}

    /** Reads a web page's dates. The day on which a close-out is settled outranks the page's own date and its other dates. */
    static void readOnPage(List<Passage> prose, Draft draft) {
        Optional<Passage> settlement = prose.stream()
                .flatMap(text -> text.findAll(SETTLEMENT).stream())
                .map(hit -> hit.part("date"))
                .filter(date -> isCloseOut(draft))
                .reduce((older, newer) -> newer);
        settlement.ifPresentOrElse(words -> stateSettlement(words, draft), () -> read(prose, draft));
        readLastTradingDay(prose, draft);
    }

    /** Reads the newest of these texts, which are in order of age, that gives such a date. */
    static void read(List<Passage> prose, Draft draft) {
        List<Passage> dates = List.of();
        for (Passage text : prose) {
            List<Passage> all = text.findAll(EFFECTIVE).stream()
                    .limit(MOST_DATES)
                    .map(hit -> hit.part("date"))
                    .filter(date -> !text.sentence(date).before(date).has(BOOKED_OUT))
                    .toList();
            // Of several dates, the one that is said of the contracts counts.
            List<Passage> ofContracts = all.stream()
                    .filter(date -> text.sentence(date).has(CONTRACTS))
                    .toList();
            List<Passage> own = ofContracts.isEmpty() || !draft.effectiveDate.isEmpty() ? all : ofContracts;
            dates = own.isEmpty() ? dates : own;
        }
        // Prose also dates other steps, so one date that agrees is enough; a takeover has too many to compare.
        boolean takeover =
                draft.terms.value().map(Terms::type).filter(OFFERS::contains).isPresent();
        boolean agrees = !draft.effectiveDate.isEmpty()
                && (takeover
                        || dates.stream().anyMatch(date -> DateWords.date(date).equals(draft.effectiveDate.value())));
        if (!agrees) {
            dates.forEach(date -> draft.stateDate(draft.effectiveDate, date));
        }
    }

    /** Contracts that are closed out after a day's trading are gone from the next trading day, whatever the page is dated. */
    private static void readLastTradingDay(List<Passage> prose, Draft draft) {
        Optional<Hit> last =
                prose.stream().flatMap(text -> text.findAll(LAST_DAY).stream()).reduce((older, newer) -> newer);
        if (last.isEmpty() || !isCloseOut(draft)) {
            return;
        }
        Passage words = Stream.of("date", "closing", "evening")
                .flatMap(name -> last.get().optional(name).stream())
                .findFirst()
                .orElseThrow();
        DateWords.date(words).ifPresent(day -> {
            LocalDate next = Calendars.builtIn().after(List.of(new Mic("XEUR")), day);
            LocalDate dated = draft.effectiveDate.value().orElse(day);
            if (dated.equals(day)) {
                draft.effectiveDate.replace(next, words);
                draft.findings.note(
                        ReadingCode.READ_AS,
                        "effectiveDate",
                        "The contracts still trade on " + day + ", so the close-out takes effect on " + next + ".");
            }
            if (!dated.isAfter(next)) {
                draft.lastCumDate.state(day, words);
            }
        });
    }

    private static void stateSettlement(Passage words, Draft draft) {
        LocalDate dated = draft.effectiveDate.orNull();
        LocalDate settled = DateWords.date(words).orElse(null);
        // A page that is dated later may have been updated without this sentence, so that difference blocks.
        if (dated != null && settled != null && settled.isAfter(dated)) {
            draft.effectiveDate.replace(settled, words);
            draft.findings.note(
                    ReadingCode.READ_AS,
                    "effectiveDate",
                    "The page is dated " + dated + ", but says that the contracts are settled on " + settled
                            + ". That day is the effective date.");
        } else {
            draft.stateDate(draft.effectiveDate, words);
        }
    }

    private static boolean isCloseOut(Draft draft) {
        return draft.terms.value().map(Terms::type).filter(CLOSE_OUTS::contains).isPresent();
    }
}
