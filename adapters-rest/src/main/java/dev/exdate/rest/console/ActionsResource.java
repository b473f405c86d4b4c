package dev.exdate.rest.console;

import dev.exdate.application.action.FindActions;
import dev.exdate.application.plan.ReconcileAction;
import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Document;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.reconciliation.Reconciliation;
import dev.exdate.domain.storage.Page;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.console.form.Control;
import dev.exdate.rest.console.form.Form;
import dev.exdate.rest.console.form.FormField;
import dev.exdate.rest.console.form.FormFields;
import dev.exdate.rest.console.form.Notation;
import dev.exdate.rest.console.table.Table;
import dev.exdate.rest.console.table.Tables;
import dev.exdate.rest.http.Downloads;
import dev.exdate.rest.http.Params;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

/** Looking at actions. */
@Path("/actions")
@RolesAllowed(Roles.VIEWER)
public class ActionsResource {
    private static final List<FormField> FILTERS = List.of(
            FormField.choice("status", "Status", ActionStatus.values()),
            FormFields.VENUE,
            FormField.of("isin", "ISIN", Notation.TEXT, ""));

    private final FindActions finding;

    private final ReconcileAction reconciling;

    private final ReviewPage reviews;
    private final Visit visit;

    ActionsResource(FindActions finding, ReconcileAction reconciling, ReviewPage reviews, Visit visit) {

        this.finding = finding;

        this.reconciling = reconciling;

        this.reviews = reviews;
        this.visit = visit;
    }

    @GET
    public Response list() {
        Form query = visit.query();
        Function<Page<CorporateAction>, TemplateInstance> page = found ->
                Pages.actions(visit.frame(), Control.blank(FILTERS, query, List.of()), Paged.of(found, query, "after"));
        return visit.attempt(
                () -> visit.showOrDownload(
                        () -> page.apply(finding.list(filter(query), Paged.request(query, "after"))),
                        Tables.ACTIONS.of("actions", () -> Table.everyPage(part -> finding.list(filter(query), part)))),
                () -> page.apply(new Page<>(List.of(), null)));
    }

    @GET
    @Path("/{id}")
    public Response review(@RestPath String id) {
        UUID action = Params.id(id);
        return visit.attempt(
                () -> visit.showOrDownload(
                        () -> reviews.of(action, visit.query(), Form.EMPTY), reviews.tables(action, visit.query())),
                () -> reviews.of(action, Form.EMPTY, Form.EMPTY));
    }

    @GET
    @Path("/{id}/reconciliation")
    public Response reconciliation(@RestPath String id) {
        ReconcileAction.Result result = reconciling.reconcile(Params.id(id));
        List<Reconciliation.Line> lines = result.reconciliation().lines();
        return visit.showOrDownload(
                () -> Pages.reconciliation(visit.frame(), result, Paged.slice(lines, visit.query(), "lines")),
                Tables.FIGURES.of("reconciliation", lines::stream));
    }

    @GET
    @Path("/documents/{documentId}")
    public Response original(@RestPath String documentId) {
        Document document = finding.document(Params.documentId(documentId));
        return Downloads.original(document, finding.bytes(document.id()));
    }

    private static ActionStore.Filter filter(Form query) {
        return new ActionStore.Filter(
                Params.constant("status", query.text("status"), ActionStatus.class),
                Params.constant("venue", query.text("venue"), Venue.class),
                Params.optional("isin", query.text("isin"), Isin::parse));
    }
}
