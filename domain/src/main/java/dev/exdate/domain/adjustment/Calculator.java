package dev.exdate.domain.adjustment;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.rulebook.Rulebooks;
import java.util.ArrayList;
import java.util.List;

/** Adjusts series for an event, with no book and no state. */
public final class Calculator {
    private final Rulebooks rulebooks;

    public Calculator(Rulebooks rulebooks) {
        this.rulebooks = rulebooks;
    }

    public Calculation calculate(CalculationRequest request) {
        Rulebook rulebook = rulebooks.inForce(request.venue(), request.effectiveDate());
        Ratio published = request.ratio();
        Adjustment adjustment = published != null
                ? Adjustment.published(rulebook, published, request.terms(), request.prices(), request.positionFactor())
                : Adjustment.of(rulebook, requireNonNull(request.terms()), request.prices(), request.positionFactor());
        List<AdjustedSeries> adjusted = new ArrayList<>();
        for (Series series : request.series()) {
            if (series.kind() == ContractKind.LEPO && adjustment.adjusts() && adjustment.positionFactor() == 1) {
                request.prices().needCumPrice();
            }
            adjusted.add(Refusal.at("series[" + adjusted.size() + "]", () -> adjustment.apply(series)));
        }
        List<Finding> doubts = adjustment.doubt() == null
                ? List.of()
                : List.of(Finding.note(
                        "IMPLAUSIBLE_RATIO",
                        "terms",
                        "This ratio is implausible: " + adjustment.doubt()
                                + ". Check the amounts and their currencies."));
        return new Calculation(
                adjustment.ratio(), adjustment.adjusts(), adjustment.working(), List.copyOf(adjusted), doubts);
    }
}
