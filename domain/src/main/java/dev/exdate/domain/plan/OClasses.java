package dev.exdate.domain.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.rulebook.OClassRule;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.rulebook.RuleStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Euronext's rule for a lot that outgrows the standard size. The code of the new class is never derived. */
final class OClasses {
    private final Worksheet sheet;
    private final Set<ProductCode> uncoded = new TreeSet<>();
    private final Set<ProductCode> taken = new TreeSet<>();
    private final List<SeriesId> unknown = new ArrayList<>();
    private final Set<ProductCode> inUse;

    OClasses(Worksheet sheet) {
        this.sheet = sheet;
        this.inUse = Stream.concat(sheet.live.stream(), sheet.book.namesakes().stream())
                .filter(contract -> contract.livesOn(sheet.effectiveDate))
                .map(Contract::product)
                .collect(toSet());
    }

    /** Adds a change to the plan as it is, or split between the standard class and an O-class. */
    void place(SeriesChange change) {
        Contract before = requireNonNull(change.before());
        Contract whole = change.after();
        ContractSize standard = before.listing().standardSize();
        if (sheet.rulebook.oClass().value() == OClassRule.NONE
                || !whole.size().exceeds(standard)
                || staysInPlace(before)) {
            sheet.changes.add(change);
            return;
        }
        boolean moves = sheet.rulebook.oClass().use(sheet.rules) == OClassRule.WHOLE_LOT;
        Long interest = sheet.market.quote(before.seriesId()).openInterest();
        boolean open = sheet.isOpen(before);
        ProductCode code = sheet.event.oClassCodes().get(before.product());
        if (!open && interest == null) {
            unknown.add(before.seriesId());
        }
        if (open && code == null) {
            uncoded.add(before.product());
            sheet.changes.add(change);
            return;
        }
        sheet.changes.add(change.becoming(whole.withSize(standard), (open && moves) ? 0 : 1));
        if (open && code != null) {
            if (inUse.contains(code)) {
                taken.add(code);
            }
            Contract twin = whole.twin(
                    code,
                    moves
                            ? whole.size()
                            : new ContractSize(whole.size().shares().subtract(standard.shares())));
            SeriesChange.Figures figures = change.figures();
            sheet.changes.add(new SeriesChange(
                    null,
                    twin,
                    before.seriesId(),
                    1,
                    false,
                    new SeriesChange.Figures(
                            figures.settlement(),
                            figures.wholeLot(),
                            null,
                            moves ? figures.roundingValue() : null,
                            null,
                            null),
                    null));
        }
    }

    void finish() {
        if (!unknown.isEmpty()) {
            sheet.note(
                    "NO_TWIN",
                    "The book has no position in " + Worksheet.some(unknown)
                            + " and no figure for the market's open interest, so it gets no O-class series. The exchange may list one.");
        }
        if (!uncoded.isEmpty()) {
            String example =
                    uncoded.stream().map(code -> "\"" + code + "\": \"...\"").collect(joining(", ", "{", "}"));
            sheet.hold(
                    "O_CLASS_CODE_MISSING",
                    "oClassCodes",
                    "The adjusted lot of " + Worksheet.some(uncoded)
                            + " exceeds the standard size, so an O-class arises. Add the Final Notice, or amend with \"oClassCodes\": "
                            + example + ".");
        }
        if (!taken.isEmpty()) {
            sheet.hold(
                    "O_CLASS_CODE_TAKEN",
                    "oClassCodes",
                    "The book already has a product " + Worksheet.some(taken)
                            + ". Amend oClassCodes to the code of the new class.");
        }
    }

    // A class that is not of the standard size has been adjusted before, whether or not the book marks it.
    private boolean staysInPlace(Contract before) {
        if (before.oClass()
                || !before.size().equals(before.listing().standardSize())
                || sheet.event
                        .product(before.product())
                        .filter(NoticeProduct::oClass)
                        .isPresent()) {
            sheet.rules.add(
                    new RuleNote("oClass.existing", RuleStatus.STATED, "An existing O-class is adjusted in place"));
            return true;
        }
        if (before.listing().flex() && sheet.rulebook.assumptions().flexInPlace()) {
            sheet.rules.add(new RuleNote("oClass.flex", RuleStatus.ASSUMED, "Flex contracts are adjusted in place"));
            return true;
        }
        return false;
    }
}
