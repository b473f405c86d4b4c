package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Close;
import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.terms.Delisting;
import dev.exdate.domain.terms.SpunOffCompany;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reasons not to trust terms that were read. A printed ratio that the terms reproduce settles most of them. */
final class Doubts {

    private static final Phrase NOT_FINAL = Phrase.of(
            "(?:up to|at least|approximately|approx\\.|about|between|expected to be|in the area of|maximum of"
                    + "|minimum of|bis zu|rund|circa) (?:{money}|{count} {words}{shares})|either|alternatively|wahlweise"
                    + "|instal{1,2}ments|tranches|new (?:preference|preferred)|neuen? vorzugs" + "|"
                    + Event.CASH.wording() + " of {money}(?: per share)?,? (?:and|plus) {words}" + Event.CASH.wording()
                    + "|{money}(?: in cash| per share){0,2},? or\\b|{shares},? or {money}|{money} (?:net\\b|in total|per (?:ad[rs]|contract|lot))");
    private static final Phrase PROVISIONAL = Phrase.of(
            "provisional|preliminary|indicative|vorläufig|subject to (?:the )?final|vorbehaltlich (?:der|einer) endgültigen");
    private static final Phrase CLOSE_OUT = Phrase.of(
            "fair[- ]value|fairen wert|settled|(?:final|cash) settlement|settlement of the (?:option|future|contract)|(?:booked|closed) out|abgerechnet");
    private static final Phrase MISSES_DIVIDEND = Phrase.of("dividend disadvantage|dividendennachteil"
            + "|not (?:be )?(?:entitled to|eligible for|rank for|carry) {words}(?:20\\d\\d )?dividend");
    private static final Phrase SOME_CASH =
            Phrase.of("in (?:cash|bar)\\b(?! in lieu)|cash (?:component|payment|consideration)|barkomponente");
    private static final Phrase SOME_SHARES = Phrase.of("{money}(?: in cash)? (?:plus|and) {words}{shares}");
    private static final Phrase ORDINARY_IN_FORMULA = Phrase.of("minus (?:the )?(?:regular|ordinary) dividend");
    private static final Phrase CONSOLIDATION_IN_FORMULA = Phrase.of("consolidation ratio");
    private static final Phrase GERMAN =
            Phrase.of("(?:die|der|und|von|für)\\b \\p{L}{2,20} (?:\\p{L}{2,20} ){0,6}(?:die|der|eine|von|je)\\b");
    private static final Phrase COMMA_THOUSAND =
            Phrase.of("(?<![\\d.,])(?:\\p{L}{3})?[1-9]\\d{0,2},\\d{3}(?![\\d]|[.,]\\d)");
    private static final Phrase POINT_THOUSAND =
            Phrase.of("(?<![\\d.,])(?:\\p{L}{3})?[1-9]\\d{0,2}\\.\\d{3}(?![\\d]|[.,]\\d)");
    private static final int RATIO_DECIMALS = 8;

    private final EventText announcement;
    private final Facts facts;
    private final Amounts amounts;
    private final Draft draft;

    Doubts(EventText announcement, Facts facts, Amounts amounts, Draft draft) {
        this.announcement = announcement;
        this.facts = facts;
        this.amounts = amounts;
        this.draft = draft;
    }

    void raise(Terms terms, boolean confirmed) {

        Stream.concat(amounts.unused().stream(), facts.unexplained.stream())
                .findFirst()
                .ifPresent(figure -> doubt(confirmed, figure, "is a figure that the terms do not use"));

        if (!confirmed) {
            raiseUnconfirmed(terms);
        }
    }

    void reportRatio(Terms terms, RatioCheck.Verdict verdict, RatioCheck check) {
        // London closes are in pence, so an amount that agrees with one as it stands is hardly in pounds.
        boolean likePence = verdict == RatioCheck.Verdict.AGREES
                && draft.closes.stream().map(Close::amount).anyMatch(Values::mayBePence);
        facts.amounts.values().stream()
                .flatMap(List::stream)
                .filter(Values::mayBePence)
                .findFirst()
                .ifPresent(
                        amount -> draft.findings.add(
                                likePence ? ReadingCode.TERMS_NOT_UNDERSTOOD : ReadingCode.READ_AS,
                                likePence,
                                "terms",
                                amount.quoted()
                                        + " is read as pounds, but its letter case does not show whether pence are meant. If they are, enter the amount in GBX."));
        if (verdict == RatioCheck.Verdict.AGREES_IN_PENCE) {
            draft.findings.note(
                    ReadingCode.READ_AS,
                    "terms",
                    "Amounts are as printed, but the printed ratio follows only if a figure labelled GBP is in pence.");
        }
        if (!draft.ratio.isEmpty() && hasNoRatio(terms)) {
            draft.findings.inconsistent(
                    "terms",
                    "The document prints a ratio, but the terms as read (" + terms.describe()
                            + ") have none. Enter the right terms.");
        } else if (verdict == RatioCheck.Verdict.UNKNOWN && !draft.ratio.isEmpty()) {
            draft.findings.note(
                    ReadingCode.RATIO_NOT_CHECKED,
                    "terms",
                    "The document does not print every price or rate that its ratio rests on,"
                            + " so the terms could not be checked against it. They are checked when the action is booked.");
        }
        if (verdict != RatioCheck.Verdict.DIFFERS) {
            return;
        }
        if (terms instanceof Terms.SpecialDividend dividend && dividend.ordinaryDividend() == null) {
            Optional<Money> omitted = check.omittedDividend(dividend);
            if (omitted.isPresent()) {
                Dividends.notStated(draft, "The printed ratio implies an ordinary dividend of " + omitted.get());
                return;
            }
        }
        if (terms instanceof Terms.RightsIssue rights && rights.dividendDisadvantage() == null) {
            Optional<Money> missed = check.omittedDisadvantage(rights);
            if (missed.isPresent()) {
                draft.findings.inconsistent(
                        "terms.dividendDisadvantage",
                        "The printed ratio follows from the terms only if the new shares miss a dividend of "
                                + missed.get() + ". Enter that dividend, or correct the terms.");
                return;
            }
        }
        String implied = check.implied(terms)
                .map(exact -> exact.setScale(RATIO_DECIMALS, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString())
                .orElse("a smaller one");
        draft.findings.inconsistent(
                "terms",
                draft.ratio
                                .value()
                                .map(ratio -> "The printed ratio is " + ratio.toPlainString())
                                .orElse("The printed sizes rest on another ratio")
                        + ", but the terms (" + terms.describe() + ") give " + implied + ". Enter the right terms.");
    }

    private boolean hasNoRatio(Terms terms) {
        boolean basket = terms instanceof Terms.SpinOff spinOff
                && spinOff.furtherCompanies().stream().noneMatch(SpunOffCompany::takenOut);
        return (basket || terms instanceof Terms.CashOffer || terms instanceof Delisting)
                && !Decimals.same(BigDecimal.ONE, draft.ratio.orNull());
    }

    private void raiseUnconfirmed(Terms terms) {
        announcement.findInProse(NOT_FINAL).ifPresent(words -> doubt(false, words.all(), "leaves the terms open"));
        provisional().ifPresent(words -> doubt(false, words, "leaves the terms open"));
        Phrase thousand = announcement.findInProse(GERMAN).isPresent() ? POINT_THOUSAND : COMMA_THOUSAND;
        Stream.concat(
                        facts.amounts.values().stream().flatMap(List::stream),
                        facts.shares.stream().map(ShareStatement::words))
                .filter(figure -> figure.has(thousand))
                .findFirst()
                .ifPresent(figure -> doubt(false, figure, "may hold a decimal mark or a thousands mark"));
        if (terms instanceof Terms.BonusIssue || terms instanceof Terms.Split) {
            facts.shares.stream()
                    .filter(ShareStatement::givesAnotherClass)
                    .findFirst()
                    .ifPresent(statement -> doubt(
                            false,
                            statement.words(),
                            "gives shares of another class, which is a distribution or a spin-off"));
        }
        Passage procedure = announcement.procedure();
        if (terms instanceof Terms.SpecialDividend) {
            Dividends.doubt(announcement, amounts)
                    .ifPresent(words ->
                            doubt(false, words.all(), "leaves open which ordinary dividend goes ex on the same day"));
            procedure
                    .find(CONSOLIDATION_IN_FORMULA)
                    .ifPresent(words -> doubt(
                            false, words.all(), "is in the formula, but not in the text that announces the event"));
        } else {
            procedure
                    .find(ORDINARY_IN_FORMULA)
                    .ifPresent(words -> doubt(
                            false, words.all(), "is in the formula, but not in the text that announces the event"));
        }
        if (terms instanceof Terms.RightsIssue rights && rights.dividendDisadvantage() == null) {
            announcement
                    .findInProse(MISSES_DIVIDEND)
                    .or(() -> procedure.find(MISSES_DIVIDEND))
                    .ifPresent(words -> draft.findings.block(
                            ReadingCode.TERMS_NOT_UNDERSTOOD,
                            "terms.dividendDisadvantage",
                            words.quoted() + " has no amount. Enter the dividend that the new shares miss."));
        }
        if (terms instanceof Terms.CashOffer || (terms instanceof Terms.ShareOffer shares && shares.cash() == null)) {
            announcement
                    .findInProse(terms instanceof Terms.CashOffer ? SOME_SHARES : SOME_CASH)
                    .ifPresent(
                            words -> doubt(false, words.all(), "is a part of the offer for which no figure was found"));
        }
        // Eurex dates a page for a bid before it knows whether the contracts will be closed.
        if (terms instanceof Terms.CashOffer
                && draft.kind() == DocumentKind.WEB_PAGE
                && !draft.effectiveDate.isEmpty()
                && !announcement.mentions(CLOSE_OUT)) {
            draft.findings.block(
                    ReadingCode.TERMS_NOT_UNDERSTOOD,
                    "terms",
                    "The page describes an offer, but does not say that the contracts are closed out. If they are, enter the terms to confirm them.");
        }
        if (terms instanceof Terms.ShareOffer offer
                && offer.cash() != null
                && offer.oldShares().compareTo(BigDecimal.ONE) != 0) {
            doubt(
                    false,
                    facts.shares.get(0).words(),
                    "leaves open whether the cash is for one share or for all of them");
        }
    }

    /** A word that makes the figures of its sentence provisional. */
    private Optional<Passage> provisional() {
        List<Passage> figures = Stream.concat(
                        facts.amounts.values().stream().flatMap(List::stream),
                        facts.shares.stream().map(ShareStatement::words))
                .toList();
        return announcement.prose().stream()
                .flatMap(prose -> prose.findAll(PROVISIONAL).stream()
                        .map(Hit::all)
                        .filter(word -> figures.stream().anyMatch(prose.sentence(word)::overlaps)))
                .findFirst();
    }

    private void doubt(boolean confirmed, Passage words, String why) {
        String advice =
                confirmed ? ". The terms as read give the printed ratio." : ". Check the document and enter the terms.";
        draft.findings.add(
                confirmed ? ReadingCode.READ_AS : ReadingCode.TERMS_NOT_UNDERSTOOD,
                !confirmed,
                "terms",
                words.quoted() + " " + why + advice);
    }
}
