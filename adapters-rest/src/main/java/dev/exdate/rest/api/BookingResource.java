package dev.exdate.rest.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.application.action.FindActions;
import dev.exdate.application.booking.BookingWarnings;
import dev.exdate.application.booking.CorrectAction;
import dev.exdate.application.instruction.WriteInstructions;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.rest.access.Caller;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.http.Bodies;
import dev.exdate.rest.http.Downloads;
import dev.exdate.rest.http.Params;
import dev.exdate.rest.json.ActionJson;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.CorrectionJson;
import dev.exdate.rest.json.EventJson;
import dev.exdate.rest.json.MergePatch;
import dev.exdate.rest.json.ReasonJson;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A booked action's instructions, warnings and corrections. */
@Path(ActionResource.PATH)
@RolesAllowed(Roles.VIEWER)
public class BookingResource {
    private final FindActions finding;
    private final WriteInstructions instructing;
    private final CorrectAction correcting;
    private final BookingWarnings watching;
    private final Bodies bodies;
    private final Caller caller;

    public BookingResource(
            FindActions finding,
            WriteInstructions instructing,
            CorrectAction correcting,
            BookingWarnings watching,
            Bodies bodies,
            Caller caller) {
        this.finding = finding;
        this.instructing = instructing;
        this.correcting = correcting;
        this.watching = watching;
        this.bodies = bodies;
        this.caller = caller;
    }

    /** One open warning of a booking. */
    @Schema(name = "BookingWarning")
    public record Warning(Watch.Code code, String message, Watch.@Nullable Disagreement disagreement) {}

    @GET
    @Path("/{id}/instructions/{name}")
    @Operation(
            operationId = "getInstructions",
            summary = "What to book for an action: trades, cash or instruments, with every later difference")
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content = {
                @Content(mediaType = Downloads.CSV, schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = Downloads.XLSX, schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    public Response instructions(
            @RestPath String id, @RestPath String name, @RestQuery @Nullable String format, HttpHeaders headers) {
        return Downloads.instructions(
                instructing,
                instructing.of(Params.id(id)),
                name,
                Downloads.format(format, headers.getHeaderString(HttpHeaders.ACCEPT)));
    }

    @GET
    @Path("/{id}/warnings")
    @Operation(operationId = "listBookingWarnings", summary = "A booking's open warnings, up to 1,000 from each check")
    public List<Warning> warnings(@RestPath String id) {
        return watching.of(Params.id(id)).open().stream()
                .map(warning -> new Warning(warning.code(), warning.message(), warning.disagreement()))
                .toList();
    }

    @POST
    @Path("/{id}/warnings/clearance")
    @RolesAllowed(Roles.OPERATOR)
    @Operation(operationId = "clearBookingWarnings", summary = "Accept a booking's open warnings, with a reason")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ReasonJson.class)))
    public RestResponse<ActionJson> clear(@RestPath String id, InputStream body) throws IOException {
        return reply(watching.clear(
                Params.id(id),
                caller.user(),
                bodies.json(body, ReasonJson.class).reason()));
    }

    @GET
    @Path("/{id}/correction")
    @Operation(
            operationId = "getCorrection",
            summary = "The correction that was asked for, or else what one would do now")
    public CorrectionJson correction(@RestPath String id) {
        return CorrectionJson.of(correcting.show(Params.id(id)));
    }

    @POST
    @Path("/{id}/correction")
    @RolesAllowed(Roles.OPERATOR)
    @Operation(
            operationId = "requestCorrection",
            summary = "Ask to book an action again on today's facts; beside the reason, the body may amend it")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = EventJson.class)))
    public CorrectionJson requestCorrection(@RestPath String id, InputStream body) throws IOException {
        byte[] json = bodies.json(body);
        JsonNode fields = ApiJson.read(json, JsonNode.class);
        boolean amends = fields.size() > (fields.has("reason") ? 1 : 0);
        return CorrectionJson.of(correcting.request(
                Params.id(id),
                caller.user(),
                fields.path("reason").textValue(),
                amends ? MergePatch.amendment(json, null) : null));
    }

    @DELETE
    @Path("/{id}/correction")
    @RolesAllowed({Roles.OPERATOR, Roles.APPROVER})
    @Operation(operationId = "withdrawCorrection", summary = "Withdraw or decline a request to correct")
    public RestResponse<ActionJson> withdrawCorrection(@RestPath String id) {
        return reply(correcting.withdraw(Params.id(id), caller.user()));
    }

    @POST
    @Path("/{id}/correction/approval")
    @RolesAllowed(Roles.APPROVER)
    @Operation(
            operationId = "approveCorrection",
            summary = "Approve a correction, which enters the differences at once; 403 for whoever asked")
    public RestResponse<ActionJson> approveCorrection(@RestPath String id) {
        return reply(correcting.approve(Params.id(id), caller.user(), null));
    }

    private RestResponse<ActionJson> reply(CorporateAction action) {
        return ActionResource.tagged(finding.one(action.id()));
    }
}
