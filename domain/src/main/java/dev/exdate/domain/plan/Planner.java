package dev.exdate.domain.plan;

import static java.util.stream.Collectors.joining;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.reconciliation.Reconciler;
import dev.exdate.domain.reconciliation.Reconciliation;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.terms.Terms;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what an action does to a book. It reads nothing else and writes nothing. */
public final class Planner {

    private static final List<Function<Worksheet, Stream<Finding>>> RATIO_CHECKS = List.of(
            PriceChecks::againstContracts,
            PriceChecks::againstLastClose,
            FxRateCheck::of,
            OrdinaryDividend::check,
            ValueCheck::of);

    private Planner() {}

    /** The plan for an action that has an effective date, on the evening of {@code businessDate}. */
    public static Plan plan(
            CorporateAction action,
            PublishedResult published,
            Rulebook rulebook,
            LocalDate businessDate,
            ShareBook book,
            MarketData market) {
        Worksheet sheet = new Worksheet(action.announcement(), published, rulebook, businessDate, book, market);
        sheet.findings.addAll(OrdinaryDividend.openFindings(action, published, market).stream()
                .filter(Finding::blocking)
                .toList());
        Terms terms = sheet.terms;
        if (terms == null || action.announcement().isin() == null || !checkBook(sheet)) {
            return sheet.plan();
        }
        try {
            if (terms instanceof Terms.CashOffer offer) {
                new FairValueMethod(sheet, offer).close();
            } else if (terms instanceof Terms.SpinOff spinOff) {
                PackageMethod.spinOff(sheet, spinOff);
            } else if (!(terms instanceof Terms.Redesignation)) {
                RatioMethod.adjust(sheet, action, terms);
            }
        } catch (Refusal refusal) {
            sheet.hold(refusal);
        }
        if (!(terms instanceof Terms.CashOffer
                        || terms instanceof Terms.SpinOff
                        || terms instanceof Terms.Redesignation)
                && sheet.live.stream().anyMatch(contract -> !sheet.skipped.contains(contract.product()))) {
            RATIO_CHECKS.stream()
                    .flatMap(check -> check.apply(sheet))
                    .map(sheet.event.decisions()::weigh)
                    .forEach(sheet.findings::add);
        }
        Redesignation.apply(sheet);
        checkAgainstPublished(sheet);
        return sheet.plan();
    }

    private static boolean checkBook(Worksheet sheet) {
        Set<ProductCode> named =
                sheet.event.products().stream().map(NoticeProduct::code).collect(Collectors.toCollection(TreeSet::new));
        List<String> elsewhere = sheet.book.namesakes().stream()
                .filter(contract -> named.contains(contract.product()) && contract.livesOn(sheet.effectiveDate))
                .map(contract -> contract.product() + " on " + contract.underlying())
                .distinct()
                .toList();
        if (!elsewhere.isEmpty()) {
            sheet.findings.add(sheet.event
                    .decisions()
                    .weigh(Finding.blocking(
                            "PRODUCT_ON_OTHER_SHARE",
                            "isin",
                            "The notice is for " + sheet.event.isin() + ", but the book has "
                                    + Worksheet.some(elsewhere)
                                    + ". Correct the ISIN in the action or the book or, to leave those series alone, "
                                    + Decisions.toAccept("PRODUCT_ON_OTHER_SHARE") + ".")));
        }
        if (sheet.live.isEmpty()) {
            sheet.note(
                    "NOT_IN_BOOK",
                    "The book has no live " + sheet.event.venue() + " contract on " + sheet.event.isin()
                            + (named.isEmpty() ? "" : " (" + Worksheet.some(named) + ")")
                            + ", so nothing is adjusted. If the book should have one, import it as of "
                            + sheet.businessDate + " and run that day again.");
            return false;
        }
        Set<ProductCode> held =
                sheet.live.stream().map(Contract::product).collect(Collectors.toCollection(TreeSet::new));
        List<ProductCode> lacking =
                named.stream().filter(code -> !held.contains(code)).toList();
        List<ProductCode> unnamed = held.stream()
                .filter(code -> !named.isEmpty() && !named.contains(code))
                .toList();
        if (!lacking.isEmpty()) {
            sheet.note("PRODUCT_NOT_IN_BOOK", "The book has no live series of " + Worksheet.some(lacking) + ".");
        }
        if (!unnamed.isEmpty()) {
            sheet.note(
                    "PRODUCT_NOT_IN_NOTICE",
                    "The notice does not name " + Worksheet.some(unnamed)
                            + ". Every product on the share takes the same adjustment.");
        }
        List<SeriesId> ahead = sheet.live.stream()
                .map(Contract::seriesId)
                .filter(sheet.book.loadedAdjusted()::contains)
                .toList();
        if (!ahead.isEmpty()) {
            sheet.hold(
                    "BOOK_ALREADY_ADJUSTED",
                    null,
                    Worksheet.some(ahead) + " came from a file as of " + sheet.effectiveDate
                            + " or later, which already shows this adjustment. Cancel the action, or import contracts and positions as of "
                            + sheet.businessDate + ".");
        }
        return true;
    }

    private static void checkAgainstPublished(Worksheet sheet) {
        if (sheet.published.equals(PublishedResult.NONE)) {
            if (sheet.adopts()) {
                sheet.hold(
                        "NOTHING_PUBLISHED",
                        "adoptPublished",
                        "There are no published figures to adopt. Add the result message or Final Notice, or set adoptPublished to false.");
            }
            return;
        }
        Reconciliation reconciliation =
                Reconciler.reconcile(sheet.published, sheet.plan(), sheet.rulebook, sheet.event.fxRate());
        List<String> breaks = reconciliation.breaks().stream()
                .map(Reconciliation.Line::describe)
                .toList();
        String explanation =
                reconciliation.explanations().stream().map(text -> " " + text).collect(joining());
        if (!breaks.isEmpty()) {
            sheet.findings.add(sheet.event
                    .decisions()
                    .weigh(Finding.blocking(
                            Finding.RECONCILIATION_BREAK,
                            "adoptPublished",
                            "The exchange's figures differ from ours: " + Worksheet.some(breaks) + "." + explanation
                                    + " Correct the input, set adoptPublished to book the exchange's figures or, to book ours, "
                                    + Decisions.toAccept(Finding.RECONCILIATION_BREAK) + ".")));
        } else if (!explanation.isEmpty()) {
            sheet.note("PUBLISHED_RATIO_IMPLIES", explanation.strip());
        }
    }
}
