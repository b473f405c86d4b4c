package dev.exdate.rest.console;

import dev.exdate.domain.adjustment.AdjustedSeries;
import dev.exdate.domain.adjustment.Calculation;
import dev.exdate.domain.adjustment.CalculationRequest;
import dev.exdate.domain.adjustment.Calculator;
import dev.exdate.domain.adjustment.Series;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.console.form.CalculatorForm;
import dev.exdate.rest.console.form.Form;
import dev.exdate.rest.console.table.Tables;
import dev.exdate.rest.display.Formula;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries an event without saving it. The form travels in the address, so a calculation can be passed on as a link. */
@Path("/calculator")
@RolesAllowed(Roles.VIEWER)
public class CalculatorResource {
    private final Calculator calculator;
    private final Visit visit;

    public CalculatorResource(Calculator calculator, Visit visit) {
        this.calculator = calculator;
        this.visit = visit;
    }

    /** A calculation, with each series before and after. */
    public record Answer(Calculation calculation, Formula formula, List<Line> lines, List<RuleNote> rules) {}

    /** One series. */
    public record Line(ContractKind kind, Move size, Move strike, Move price, AdjustedSeries adjusted) {
        /** What one contract then delivers, if the venue says so. */
        public @Nullable String delivers() {
            Basket basket = adjusted.deliverable();
            return basket == null ? null : basket.inWords(adjusted.contractSize());
        }
    }

    @GET
    public Response calculate() {
        Form form = Set.of(Visit.DOWNLOAD).containsAll(visit.query().values().keySet())
                ? CalculatorForm.SAMPLE
                : visit.query();
        return visit.attempt(
                () -> {
                    Answer answer = answer(CalculatorForm.request(form));
                    return visit.showOrDownload(
                            () -> page(form, answer),
                            Tables.CALCULATED.of("series", answer.lines()::stream),
                            Tables.RULES.of("rules", answer.rules()::stream));
                },
                () -> page(form, null));
    }

    private Answer answer(CalculationRequest request) {
        Calculation calculation = calculator.calculate(request);
        List<AdjustedSeries> adjusted = calculation.series();
        return new Answer(
                calculation,
                Formula.of(request.venue(), request.terms(), calculation.working(), calculation.ratio()),
                IntStream.range(0, adjusted.size())
                        .mapToObj(n -> line(request.series().get(n), adjusted.get(n)))
                        .toList(),
                Effects.assumedFirst(Stream.concat(
                        calculation.working().rules().stream(),
                        adjusted.stream().flatMap(series -> series.rules().stream()))));
    }

    private static Line line(Series before, AdjustedSeries after) {
        return new Line(
                before.kind(),
                new Move(before.contractSize().shares(), after.contractSize().shares()),
                new Move(before.strike(), after.strike()),
                new Move(before.settlementPrice(), after.referencePrice()),
                after);
    }

    private TemplateInstance page(Form form, @Nullable Answer answer) {
        Frame frame = visit.frame();
        return Pages.calculator(frame, CalculatorForm.of(form, frame.faults()), answer);
    }
}
