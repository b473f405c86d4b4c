package dev.exdate.application.adjust;

import dev.exdate.application.statement.HeldSeries;
import dev.exdate.application.statement.StatementWords;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.finding.PlanCode;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.Shell;
import dev.exdate.domain.internal.statement.StatementSummary;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Holds an event for what the statement does not say of its contracts, each thing with the flags that supply it. */
record MissingFacts(List<AdjustedHolding> holdings, StatementSummary.Columns columns) {
    static final int MOST_FLAGS = 20;

    List<AdjustReport.Hold> holds(boolean optionsNeedPrices) {
        return Stream.of(
                        expiries(),
                        hold("CONTRACT_SIZE_MISSING", Fact.SIZE, "SIZE", series -> false),
                        hold("CURRENCY_MISSING", Fact.CURRENCY, "CURRENCY", series -> false),
                        hold(
                                "SETTLEMENT_PRICE_MISSING",
                                Fact.PRICE,
                                "PRICE",
                                series -> optionsNeedPrices && series.price() == null),
                        deliverables())
                .flatMap(Optional::stream)
                .toList();
    }

    Optional<AdjustReport.Hold> ticks() {
        return hold(
                PlanCode.TICK_SIZE_MISSING.name(),
                Fact.TICK,
                "TICK",
                series -> series.contract().listing().tickSize() == null);
    }

    private Optional<AdjustReport.Hold> expiries() {
        List<String> months = lacking(Fact.EXPIRY_DAY)
                .map(series ->
                        YearMonth.from(series.contract().listing().expiry()).toString())
                .distinct()
                .toList();
        return months.isEmpty()
                ? Optional.empty()
                : Optional.of(new AdjustReport.Hold(
                        "EXPIRY_DAY_MISSING",
                        "The statement gives only the month of expiry for " + Wording.some(months)
                                + ", and Exdate does not guess this venue's day. Give the day of each.",
                        months.stream()
                                .limit(MOST_FLAGS)
                                .map(month -> "--expiry " + month + "-DD")
                                .toList()));
    }

    private Optional<AdjustReport.Hold> deliverables() {
        List<ProductCode> roots = lacking(Fact.DELIVERABLE)
                .map(series -> series.contract().product())
                .distinct()
                .toList();
        return roots.isEmpty()
                ? Optional.empty()
                : Optional.of(new AdjustReport.Hold(
                        "DELIVERABLE_MISSING",
                        "The root " + Wording.some(roots)
                                + " has been adjusted before, and the statement does not say what it delivers. Copy that for one contract from its last memo, like \"3 US:XYZ + USD 2.36\", into the flag below or a deliverable column.",
                        roots.stream()
                                .limit(MOST_FLAGS)
                                .map(root -> "--deliverable " + Shell.quote(root + "=DELIVERABLE"))
                                .toList()));
    }

    private Stream<HeldSeries> lacking(Fact<?> fact) {
        return holdings.stream()
                .map(holding -> holding.series)
                .filter(series -> series.lacking().contains(fact));
    }

    private Optional<AdjustReport.Hold> hold(
            String code, Fact<?> fact, String placeholder, Predicate<HeldSeries> alsoLacks) {
        List<String> names = holdings.stream()
                .map(holding -> holding.series)
                .filter(series -> series.lacking().contains(fact) || alsoLacks.test(series))
                .map(series -> fact.equals(Fact.PRICE)
                                || fact.equals(Fact.TICK)
                                || (fact.equals(Fact.SIZE) && series.contract().version() > 0)
                        ? series.name().toString()
                        : series.contract().product().value())
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String heading = columns.guessed().byHeading().entrySet().stream()
                .filter(guess -> guess.getValue() == fact.column())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("HEADING");
        boolean mayHaveColumn =
                !columns.unused().isEmpty() && !columns.used().byHeading().containsValue(fact.column());
        return Optional.of(new AdjustReport.Hold(
                code,
                "The statement gives no " + fact.column().label().replace('_', ' ') + " for " + Wording.some(names)
                        + ". Give it with the flags below, or in a second file with --contracts FILE."
                        + (mayHaveColumn
                                ? " If one of the columns " + Wording.some(columns.unused())
                                        + " has it, add --columns "
                                        + Shell.quote(
                                                heading + "=" + fact.column().label()) + " instead."
                                : ""),
                names.stream()
                        .limit(MOST_FLAGS)
                        .map(name -> StatementWords.flagOf(fact) + " " + Shell.quote(name + "=" + placeholder))
                        .toList()));
    }
}
