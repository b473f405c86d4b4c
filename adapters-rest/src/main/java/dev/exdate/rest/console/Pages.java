package dev.exdate.rest.console;

import dev.exdate.application.book.TraceContract;
import dev.exdate.application.plan.ReconcileAction;
import dev.exdate.application.warning.Agenda;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.reconciliation.Reconciliation;
import dev.exdate.rest.console.form.CalculatorForm;
import dev.exdate.rest.console.form.Control;
import dev.exdate.rest.http.BodyLimits;
import dev.exdate.rest.json.ImportJson;
import dev.exdate.rest.json.ReconciliationJson;
import dev.exdate.rest.json.RunJson;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The templates, which the build checks against these types. */
@CheckedTemplate(basePath = "console")
final class Pages {
    private Pages() {}

    static native TemplateInstance signIn(Frame frame, boolean oidc);

    static native TemplateInstance problem(Frame frame);

    static native TemplateInstance today(
            Frame frame,
            Agenda agenda,
            TodayResource.Start start,
            BodyLimits limits,
            Paged<TodayResource.Need> needs,
            Paged<Agenda.Coming> upcoming);

    static native TemplateInstance search(Frame frame, Paged<CorporateAction> actions, Paged<Contract> contracts);

    static native TemplateInstance audit(Frame frame, Paged<AuditResource.Line> lines);

    static native TemplateInstance actions(Frame frame, List<Control> filters, Paged<CorporateAction> actions);

    static native TemplateInstance add(Frame frame, BodyLimits limits, List<NoticeIntakeResource.Filed> filed);

    static native TemplateInstance enter(Frame frame, List<Control> controls);

    static native TemplateInstance importBook(
            Frame frame, BodyLimits limits, List<Control> controls, @Nullable ImportJson imported);

    static native TemplateInstance statement(
            Frame frame,
            BodyLimits limits,
            List<String> sources,
            List<Control> controls,
            StatementIntakeResource.Preview preview);

    static native TemplateInstance booking(
            Frame frame,
            CorporateAction action,
            Paged<Watch.Warning> warnings,
            BookingPageResource.@Nullable Correction correction);

    static native TemplateInstance review(Frame frame, Review review, Effects effects);

    static native TemplateInstance reconciliation(
            Frame frame, ReconcileAction.Result result, Paged<Reconciliation.Line> lines);

    static native TemplateInstance reconciliations(Frame frame, LocalDate date, Paged<ReconciliationJson> results);

    static native TemplateInstance letters(
            Frame frame, CorporateAction action, boolean inDoubt, int count, Paged<Letter> letters);

    static native TemplateInstance runs(Frame frame, List<Control> controls, Paged<RunJson> runs);

    static native TemplateInstance run(Frame frame, RunJson run, long done, Paged<RunsResource.Outcome> outcomes);

    static native TemplateInstance book(Frame frame, Paged<Contract> contracts, Paged<BookRow.Position> positions);

    static native TemplateInstance contract(
            Frame frame,
            Timeline timeline,
            Paged<Timeline.Step> steps,
            Paged<BookRow.Position> positions,
            @Nullable Chart chart,
            Paged<TraceContract.RestatedPrice> prices);

    static native TemplateInstance calculator(
            Frame frame, CalculatorForm form, CalculatorResource.@Nullable Answer answer);
}
