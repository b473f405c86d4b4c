package dev.exdate.domain.internal.planning;

import static java.util.stream.Collectors.joining;

import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.finding.PlanCode;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.ShareBook;
import dev.exdate.domain.reconciliation.Reconciler;
import dev.exdate.domain.reconciliation.Reconciliation;
import dev.exdate.domain.rulebook.Conventions;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.rulebook.Treatment;
import dev.exdate.domain.terms.CashInLieu;
import dev.exdate.domain.terms.NewDeliverable;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what an action does to a book. It reads nothing else and writes nothing. */
public final class Planning {

    private static final Map<Treatment, Function<Evening, Outcome>> METHODS = Map.of(
            Treatment.RATIO,
            RatioMethod::of,
            Treatment.SUBTRACTION,
            ContractMethod::subtracting,
            Treatment.PACKAGE,
            PackageMethod::of,
            Treatment.DELIVERABLE,
            ContractMethod::delivering,
            Treatment.FAIR_VALUE,
            FairValueMethod::of,
            Treatment.INTRINSIC_VALUE,
            CloseOut::atIntrinsicValue,
            Treatment.EARLY_EXPIRY,
            CloseOut::byExpiry,
            Treatment.NAMES_ONLY,
            Outcome::new,
            Treatment.NOT_KNOWN,
            Planning::byExchangesFigures);

    private static final List<BiFunction<Evening, Outcome, Stream<Finding>>> RATIO_CHECKS = List.of(
            PriceChecks::againstContracts,
            PriceChecks::againstLastClose,
            FxRateCheck::of,
            SameDayDividend::check,
            ValueCheck::of);

    /** The rule of a booking that rests on other shares' closes too. */
    public static final String BASKET_RATIO = "ratio.basket";

    private Planning() {}

    /** The plan for an action that has an effective date, on the evening of {@code businessDate}. */
    public static Plan plan(
            CorporateAction action,
            PublishedResult published,
            Rulebook rulebook,
            LocalDate businessDate,
            ShareBook book,
            MarketData market) {
        Evening evening = new Evening(action, published, rulebook, businessDate, book, market);
        Outcome before = new Outcome(evening);
        SameDayDividend.openFindings(action, evening.published, market).stream()
                .filter(Finding::blocking)
                .forEach(before.findings::add);
        noteExpiringOptions(evening, before);
        if (evening.event.terms() == null || evening.event.isin() == null || !checkBook(evening, before)) {
            return before.plan(evening);
        }
        Outcome outcome =
                Objects.requireNonNull(METHODS.get(evening.treatment().value())).apply(evening);
        outcome.findings.addAll(0, before.findings);
        boolean byRatio = evening.treatment().value() == Treatment.RATIO
                || (evening.treatment().value() == Treatment.PACKAGE && outcome.basis != null);
        if (byRatio && evening.live.stream().anyMatch(contract -> !outcome.skipped.contains(contract.product()))) {
            RATIO_CHECKS.stream()
                    .flatMap(check -> check.apply(evening, outcome))
                    .map(evening.event.decisions()::weigh)
                    .forEach(outcome.findings::add);
        }
        Redesignation.apply(evening, outcome);
        checkAgainstPublished(evening, outcome);
        return outcome.plan(evening);
    }

    /** The first day of the new terms: the ex day, or the next trading day if the event is booked after the ex day's close. */
    public static LocalDate appliesFrom(Announcement event, Rulebook rulebook) {
        LocalDate exDay = Objects.requireNonNull(event.effectiveDate());
        return rulebook.conventions().followsExDay(event.terms())
                ? Calendars.builtIn().after(List.of(event.venue().calendar()), exDay)
                : exDay;
    }

    private static Outcome byExchangesFigures(Evening evening) {
        return evening.has(Conventions.Trait.STATED_CONTRACTS)
                ? ContractMethod.subtracting(evening)
                : RatioMethod.of(evening);
    }

    private static boolean checkBook(Evening evening, Outcome outcome) {
        Set<ProductCode> named = evening.event.products().stream()
                .map(NoticeProduct::code)
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> elsewhere = evening.book.namesakes().stream()
                .filter(contract -> named.contains(contract.product()) && contract.livesOn(evening.effectiveDate))
                .map(contract -> contract.product() + " on " + contract.underlying())
                .distinct()
                .toList();
        if (!elsewhere.isEmpty()) {
            outcome.findings.add(evening.event
                    .decisions()
                    .weigh(PlanCode.PRODUCT_ON_OTHER_SHARE.blocking(
                            "isin",
                            "The notice is for " + evening.event.isin() + ", but the book has "
                                    + Wording.some(elsewhere)
                                    + ". Correct the ISIN in the action or the book or, to leave those series alone, "
                                    + Decisions.toAccept("PRODUCT_ON_OTHER_SHARE") + ".")));
        }
        if (evening.live.isEmpty()) {
            outcome.note(
                    PlanCode.NOT_IN_BOOK,
                    "The book has no live " + evening.event.venue() + " contract on " + evening.event.isin()
                            + (named.isEmpty() ? "" : " (" + Wording.some(named) + ")")
                            + ", so nothing is adjusted. If the book should have one, import it as of "
                            + evening.businessDate + " and run that day again.");
            return false;
        }
        Set<ProductCode> held =
                evening.live.stream().map(Contract::product).collect(Collectors.toCollection(TreeSet::new));
        List<ProductCode> lacking =
                named.stream().filter(code -> !held.contains(code)).toList();
        List<ProductCode> unnamed = held.stream()
                .filter(code -> !named.isEmpty() && !named.contains(code))
                .toList();
        if (!lacking.isEmpty()) {
            outcome.note(PlanCode.PRODUCT_NOT_IN_BOOK, "The book has no live series of " + Wording.some(lacking) + ".");
        }
        checkNamesAShare(evening, outcome);
        checkTicker(evening, outcome);
        if (!unnamed.isEmpty() && !evening.has(Conventions.Trait.STATED_CONTRACTS)) {
            outcome.note(
                    PlanCode.PRODUCT_NOT_IN_NOTICE,
                    "The notice does not name " + Wording.some(unnamed)
                            + ". Every product on the share takes the same adjustment.");
        }
        List<SeriesId> ahead = evening.live.stream()
                .map(Contract::seriesId)
                .filter(evening.book.loadedAdjusted()::contains)
                .toList();
        if (!ahead.isEmpty()) {
            outcome.hold(
                    PlanCode.BOOK_ALREADY_ADJUSTED,
                    null,
                    Wording.some(ahead) + " came from a file as of " + evening.effectiveDate
                            + " or later, which already shows this adjustment. Cancel the action, or import contracts and positions as of "
                            + evening.businessDate + ".");
        }
        return true;
    }

    // They are exercised on the old terms although the share has gone ex, and the exchange makes that good in cash.
    private static void noteExpiringOptions(Evening evening, Outcome outcome) {
        if (!evening.rulebook.conventions().followsExDay(evening.event.terms())) {
            return;
        }
        List<SeriesId> expiring = evening.book.contracts().stream()
                .filter(contract -> contract.listing().kind().isOption()
                        && contract.listing().expiry().equals(evening.event.effectiveDate())
                        && evening.hasPositions(contract))
                .map(Contract::seriesId)
                .toList();
        if (!expiring.isEmpty()) {
            outcome.note(
                    PlanCode.EXPIRY_CASH_NOT_BOOKED,
                    "These series expire on the ex day, and are not adjusted: " + Wording.some(expiring) + ". "
                            + evening.event.venue()
                            + " pays cash on those that are exercised. Book it from the exchange's report.");
        }
    }

    // A ticker that a share has given up may pass to another company. Cash in lieu follows too soon for that.
    private static void checkTicker(Evening evening, Outcome outcome) {
        if (!Objects.requireNonNull(evening.event.isin()).isTicker() || evening.terms() instanceof CashInLieu) {
            return;
        }
        List<Isin> present = evening.live.stream()
                .flatMap(contract -> contract.deliverable().components().stream())
                .map(Basket.Component::isin)
                .filter(share -> share.isTicker()
                        && evening.book.isins().contains(share)
                        && !evening.event.isins().contains(share))
                .distinct()
                .toList();
        if (!present.isEmpty()) {
            outcome.findings.add(evening.event
                    .decisions()
                    .weigh(PlanCode.TICKER_CHANGED.blocking(
                            "isin",
                            "The action names " + evening.event.isin()
                                    + ", but the book's share of that name has become " + Wording.some(present)
                                    + ". If another company has the ticker now, give its ISIN in the action and the book. If it is the same company, "
                                    + Decisions.toAccept(PlanCode.TICKER_CHANGED.name()) + ".")));
        }
    }

    private static void checkNamesAShare(Evening evening, Outcome outcome) {
        if (evening.treatment().value() != Treatment.NAMES_ONLY
                && evening.live.stream()
                        .anyMatch(contract -> contract.deliverable()
                                                .weightOf(evening.book.isins())
                                                .signum()
                                        == 0
                                && !contract.deliverable().components().isEmpty())
                && !evening.has(Conventions.Trait.STATED_CONTRACTS)
                && !(evening.terms() instanceof NewDeliverable)) {
            outcome.hold(
                    PlanCode.EVENT_NAMES_BASKET,
                    "isin",
                    evening.event.isin()
                            + " names a basket, not a share. Amend isin to the part of it that the event is on.");
        }
    }

    private static void checkAgainstPublished(Evening evening, Outcome outcome) {
        if (evening.published.equals(PublishedResult.NONE)) {
            if (evening.adopts()) {
                outcome.hold(
                        PlanCode.NOTHING_PUBLISHED,
                        "adoptPublished",
                        "There are no published figures to adopt. Add the result message or Final Notice, give the exchange's ratio as confirmedRatio, or set adoptPublished to false.");
            }
            return;
        }
        Reconciliation reconciliation = Reconciler.reconcile(
                evening.published, outcome.plan(evening), evening.rulebook, evening.event.fxRate());
        List<String> breaks = reconciliation.breaks().stream()
                .map(Reconciliation.Line::describe)
                .toList();
        String explanation =
                reconciliation.explanations().stream().map(text -> " " + text).collect(joining());
        if (!breaks.isEmpty()) {
            outcome.findings.add(evening.event
                    .decisions()
                    .weigh(PlanCode.RECONCILIATION_BREAK.blocking(
                            "adoptPublished",
                            "The exchange's figures differ from Exdate's: " + Wording.some(breaks) + "." + explanation
                                    + " Correct the input, set adoptPublished to book the exchange's figures or, to book Exdate's despite the difference, "
                                    + Decisions.toAccept(Finding.RECONCILIATION_BREAK) + ".")));
        } else if (!explanation.isEmpty()) {
            outcome.note(PlanCode.PUBLISHED_RATIO_IMPLIES, explanation.strip());
        }
    }
}
