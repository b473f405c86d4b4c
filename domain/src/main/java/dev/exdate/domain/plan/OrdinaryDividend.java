package dev.exdate.domain.plan;

import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.internal.check.DividendCheck;
import dev.exdate.domain.internal.check.Slip;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.terms.Terms;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ordinary dividend that a special dividend's formula needs. It is never taken as zero. */
public final class OrdinaryDividend {
    private OrdinaryDividend() {}

    /** The action's findings, less an omitted dividend that the imported ones supply or an adopted ratio makes idle. */
    public static List<Finding> openFindings(CorporateAction action, PublishedResult published, MarketData market) {
        Announcement event = action.announcement();
        LocalDate exDate = event.effectiveDate();
        boolean supplied = (exDate != null && market.dividendOn(exDate).isPresent())
                || (event.decisions().adoptPublished() && published.ratio() != null);
        return action.findings().stream()
                .filter(finding -> !supplied || !isOmission(finding))
                .toList();
    }

    /** The terms with the dividend filled in, or nothing if it is unknown. */
    static Optional<Terms> fill(Worksheet sheet, CorporateAction action, Terms terms) {
        if (!(terms instanceof Terms.SpecialDividend special)) {
            return Optional.of(terms);
        }
        Money stated = special.ordinaryDividend();
        Money imported = sheet.market.dividendOn(sheet.effectiveDate).orElse(null);
        boolean omitted = action.findings().stream().anyMatch(OrdinaryDividend::isOmission);
        if (imported == null) {
            return omitted ? Optional.empty() : Optional.of(terms);
        }
        if (omitted) {
            sheet.note(
                    "ORDINARY_DIVIDEND_IMPORTED",
                    "The notice omits the ordinary dividend. " + imported + " is taken from the imported dividends, ex "
                            + sheet.effectiveDate + ".");
            return Optional.of(new Terms.SpecialDividend(special.cash(), imported));
        }
        if (stated == null && imported.amount().signum() > 0) {
            sheet.hold(
                    "ORDINARY_DIVIDEND_SAME_DAY",
                    "terms.ordinaryDividend",
                    "An imported ordinary dividend of " + imported + " goes ex on " + sheet.effectiveDate
                            + ", and the terms have none. Amend terms.ordinaryDividend to it, or to 0 if the exchange leaves it out.");
        } else if (stated != null
                && !stated.sameAs(imported)
                && DividendCheck.conflicts(terms, sheet.effectiveDate, sheet.event.fxRate(), sheet.market.dividends())
                        .isEmpty()) {
            sheet.note(
                    "ORDINARY_DIVIDEND_DIFFERS",
                    "The terms' ordinary dividend of " + stated + " is used. The imported dividends have " + imported
                            + " for that day.");
        }
        return Optional.of(terms);
    }

    /** Where the terms need the dividend and lack it, another hold says so. */
    static Stream<Finding> check(Worksheet sheet) {
        boolean asked = sheet.findings.stream()
                .anyMatch(finding -> isOmission(finding) || finding.code().equals("ORDINARY_DIVIDEND_SAME_DAY"));
        // Terms that were filled from the import cannot vouch for it.
        return DividendCheck.conflicts(
                        sheet.event.terms(), sheet.effectiveDate, sheet.event.fxRate(), sheet.market.dividends())
                .stream()
                .filter(conflict -> !asked)
                .map(conflict -> Slip.DIVIDEND_DISAGREES.finding(
                        null, conflict.description(), "Correct the dividends or the terms."));
    }

    private static boolean isOmission(Finding finding) {
        return finding.code().equals(Finding.ORDINARY_DIVIDEND_NOT_STATED);
    }
}
