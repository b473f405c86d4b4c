package dev.exdate.domain.internal.planning;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.finding.PlanCode;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.plan.SeriesChange;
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
    private final Evening evening;
    private final Outcome outcome;
    private final Set<ProductCode> uncoded = new TreeSet<>();
    private final Set<ProductCode> taken = new TreeSet<>();
    private final List<SeriesId> unknown = new ArrayList<>();
    private final Set<ProductCode> inUse;

    OClasses(Evening evening, Outcome outcome) {
        this.evening = evening;
        this.outcome = outcome;
        this.inUse = Stream.concat(evening.live.stream(), evening.book.namesakes().stream())
                .filter(contract -> contract.livesOn(evening.effectiveDate))
                .map(Contract::product)
                .collect(toSet());
    }

    /** Adds a change to the plan as it is, or split between the standard class and an O-class. */
    void place(SeriesChange change) {
        Contract before = requireNonNull(change.before());
        Contract whole = change.after();
        ContractSize standard = before.listing().standardSize();
        if (evening.rulebook.oClass().value() == OClassRule.NONE
                || !whole.size().exceeds(standard)
                || staysInPlace(before)) {
            outcome.changes.add(change);
            return;
        }
        boolean moves = evening.rulebook.oClass().use(outcome.rules) == OClassRule.WHOLE_LOT;
        Long interest = evening.market.quote(before.seriesId()).openInterest();
        boolean open = evening.isOpen(before);
        ProductCode code = evening.event.oClassCodes().get(before.product());
        if (!open && interest == null) {
            unknown.add(before.seriesId());
        }
        if (open && code == null) {
            uncoded.add(before.product());
            outcome.changes.add(change);
            return;
        }
        outcome.changes.add(change.becoming(whole.withSize(standard), (open && moves) ? 0 : 1));
        if (open && code != null) {
            if (inUse.contains(code)) {
                taken.add(code);
            }
            Contract oClass = whole.twin(
                    code,
                    moves
                            ? whole.size()
                            : new ContractSize(whole.size().shares().subtract(standard.shares())));
            SeriesChange.Figures figures = change.figures();
            outcome.changes.add(new SeriesChange(
                    null,
                    oClass,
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
            outcome.note(
                    PlanCode.NO_TWIN,
                    "The book has no position in " + Wording.some(unknown)
                            + " and no figure for the market's open interest, so it gets no O-class series. The exchange may list one.");
        }
        if (!uncoded.isEmpty()) {
            String example =
                    uncoded.stream().map(code -> "\"" + code + "\": \"...\"").collect(joining(", ", "{", "}"));
            outcome.hold(
                    PlanCode.O_CLASS_CODE_MISSING,
                    "oClassCodes",
                    "The adjusted lot of " + Wording.some(uncoded)
                            + " exceeds the standard size, so an O-class arises. Add the Final Notice, or amend with \"oClassCodes\": "
                            + example + ".");
        }
        if (!taken.isEmpty()) {
            outcome.hold(
                    PlanCode.O_CLASS_CODE_TAKEN,
                    "oClassCodes",
                    "The book already has a product " + Wording.some(taken)
                            + ". Amend oClassCodes to the code of the new class.");
        }
    }

    // A class that is not of the standard size has been adjusted before, whether or not the book marks it.
    private boolean staysInPlace(Contract before) {
        if (before.oClass()
                || !before.size().equals(before.listing().standardSize())
                || evening.event
                        .product(before.product())
                        .filter(NoticeProduct::oClass)
                        .isPresent()) {
            outcome.rules.add(
                    new RuleNote("oClass.existing", RuleStatus.STATED, "An existing O-class is adjusted in place"));
            return true;
        }
        if (before.listing().flex() && evening.rulebook.assumptions().flexInPlace()) {
            outcome.rules.add(new RuleNote("oClass.flex", RuleStatus.ASSUMED, "Flex contracts are adjusted in place"));
            return true;
        }
        return false;
    }
}
