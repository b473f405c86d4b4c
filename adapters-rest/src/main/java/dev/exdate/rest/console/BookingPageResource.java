package dev.exdate.rest.console;

import dev.exdate.application.action.FindActions;
import dev.exdate.application.booking.BookingWarnings;
import dev.exdate.application.booking.CorrectAction;
import dev.exdate.application.instruction.WriteInstructions;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.rest.access.Caller;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.console.form.Form;
import dev.exdate.rest.console.table.Tables;
import dev.exdate.rest.display.Deliverables;
import dev.exdate.rest.http.Downloads;
import dev.exdate.rest.http.Params;
import dev.exdate.rest.json.CorrectionJson;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A booked action's page: its instructions, its warnings and its correction. */
@Path("/actions")
@RolesAllowed(Roles.VIEWER)
public class BookingPageResource {
    private final FindActions finding;
    private final WriteInstructions instructing;
    private final CorrectAction correcting;
    private final BookingWarnings watching;
    private final Caller caller;
    private final Visit visit;

    /**
     * What the page shows of a correction.
     *
     * @param token stands for the figures on screen
     */
    public record Correction(CorrectionJson figures, Paged<Line> lines, String token, boolean ownRequest) {}

    /** One series, as it is booked and as it would be. */
    public record Line(SeriesId series, String booked, String corrected) {}

    public BookingPageResource(
            FindActions finding,
            WriteInstructions instructing,
            CorrectAction correcting,
            BookingWarnings watching,
            Caller caller,
            Visit visit) {
        this.finding = finding;
        this.instructing = instructing;
        this.correcting = correcting;
        this.watching = watching;
        this.caller = caller;
        this.visit = visit;
    }

    @GET
    @Path("/{id}/booking")
    public Response show(@RestPath String id) {
        UUID action = Params.id(id);
        return visit.showOrDownload(
                () -> page(action),
                Tables.BOOKING_WARNINGS.of("warnings", () -> watching.of(action).open().stream()),
                Tables.CORRECTION.of("correction", () -> lines(correcting.show(action)).stream()));
    }

    @GET
    @Path("/{id}/instructions/{name}")
    public Response instructions(@RestPath String id, @RestPath String name) {
        return Downloads.instructions(
                instructing,
                instructing.of(Params.id(id)),
                name,
                Downloads.format(visit.query().text("format"), null));
    }

    @POST
    @Path("/{id}/clearance")
    @RolesAllowed(Roles.OPERATOR)
    public Response clear(@RestPath String id, InputStream body) throws IOException {
        return decide(id, body, (action, form) -> watching.clear(action, caller.user(), form.text("why")));
    }

    @POST
    @Path("/{id}/correction")
    @RolesAllowed(Roles.OPERATOR)
    public Response request(@RestPath String id, InputStream body) throws IOException {
        return decide(id, body, (action, form) -> correcting.request(action, caller.user(), form.text("why"), null));
    }

    @POST
    @Path("/{id}/correction/withdrawal")
    @RolesAllowed({Roles.OPERATOR, Roles.APPROVER})
    public Response withdraw(@RestPath String id, InputStream body) throws IOException {
        return decide(id, body, (action, form) -> correcting.withdraw(action, caller.user()));
    }

    @POST
    @Path("/{id}/correction/approval")
    @RolesAllowed(Roles.APPROVER)
    public Response approve(@RestPath String id, InputStream body) throws IOException {
        return decide(id, body, (action, form) -> correcting.approve(action, caller.user(), form.text("shown")));
    }

    private Response decide(String id, InputStream body, BiConsumer<UUID, Form> step) throws IOException {
        Form form = visit.form(body);
        UUID action = Params.id(id);
        return visit.attempt(
                () -> {
                    step.accept(action, form);
                    return Visit.goTo("/actions/" + action + "/booking");
                },
                () -> page(action));
    }

    private TemplateInstance page(UUID id) {
        CorporateAction action = finding.one(id).action();
        Watch watch = watching.of(id);
        boolean toCorrect = watch.correction() != null
                || watch.warnings().stream().anyMatch(warning -> warning.code() == Watch.Code.BOOKING_STALE);
        return Pages.booking(
                visit.frame(),
                action,
                Paged.slice(watch.open(), visit.query(), "warnings"),
                toCorrect ? correction(correcting.show(id)) : null);
    }

    private Correction correction(CorrectAction.Proposal proposal) {
        Stamp request = proposal.request();
        return new Correction(
                CorrectionJson.of(proposal),
                Paged.slice(lines(proposal), visit.query(), "lines"),
                proposal.digest(),
                request != null && request.user().equals(caller.user()));
    }

    private static List<Line> lines(CorrectAction.Proposal proposal) {
        return proposal.lines().stream()
                .map(line -> new Line(line.seriesId(), describe(line.booked()), describe(line.corrected())))
                .toList();
    }

    private static String describe(@Nullable SeriesChange change) {
        if (change == null) {
            return "not adjusted";
        }
        Contract after = change.after();
        return Stream.concat(
                        Stream.of(
                                "size " + after.size(),
                                after.strike() == null
                                        ? null
                                        : "strike " + after.strike().toPlainString(),
                                change.repriced() ? "price " + after.referencePrice() : null),
                        Deliverables.remarks(change).stream())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }
}
