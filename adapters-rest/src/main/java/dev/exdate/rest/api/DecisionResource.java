package dev.exdate.rest.api;

import dev.exdate.application.action.AcknowledgeBreaks;
import dev.exdate.application.action.ApproveAction;
import dev.exdate.application.action.CancelAction;
import dev.exdate.application.action.FindActions;
import dev.exdate.application.booking.ReverseAction;
import dev.exdate.application.warning.LookAhead;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.rest.access.Caller;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.http.Bodies;
import dev.exdate.rest.http.Params;
import dev.exdate.rest.json.ActionJson;
import dev.exdate.rest.json.ReasonJson;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The decisions that move an action on: approval, cancellation, reversal. */
@Path(ActionResource.PATH)
@RolesAllowed(Roles.OPERATOR)
public class DecisionResource {
    private final FindActions finding;
    private final ApproveAction approving;
    private final CancelAction cancelling;
    private final ReverseAction reversing;
    private final AcknowledgeBreaks acknowledging;
    private final LookAhead ahead;
    private final Bodies bodies;
    private final Caller caller;

    public DecisionResource(
            FindActions finding,
            ApproveAction approving,
            CancelAction cancelling,
            ReverseAction reversing,
            AcknowledgeBreaks acknowledging,
            LookAhead ahead,
            Bodies bodies,
            Caller caller) {
        this.finding = finding;
        this.approving = approving;
        this.cancelling = cancelling;
        this.reversing = reversing;
        this.acknowledging = acknowledging;
        this.ahead = ahead;
        this.bodies = bodies;
        this.caller = caller;
    }

    @POST
    @Path("/{id}/approval")
    @RolesAllowed(Roles.APPROVER)
    @Operation(
            operationId = "approveAction",
            summary =
                    "Approve the present revision and its figures, and see what would hold it; 403 for whoever entered or amended the action")
    public RestResponse<ActionJson> approve(
            @RestPath String id,
            @HeaderParam(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            @RestQuery @Nullable String figures) {
        UUID action = approving
                .approve(Params.id(id), caller.user(), Params.revision(ifMatch), Params.text("figures", figures))
                .id();
        return ActionResource.tagged(ActionJson.of(finding.one(action), ahead.obstacles(action)));
    }

    @POST
    @Path("/{id}/send-back")
    @RolesAllowed(Roles.APPROVER)
    @Operation(
            operationId = "sendActionBack",
            summary = "Return an action to its makers with a comment; withdraws any approval")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ReasonJson.class)))
    public RestResponse<ActionJson> sendBack(
            @RestPath String id, @HeaderParam(HttpHeaders.IF_MATCH) @Nullable String ifMatch, InputStream body)
            throws IOException {
        return reply(approving.sendBack(Params.id(id), caller.user(), reason(body), Params.revision(ifMatch)));
    }

    @POST
    @Path("/{id}/cancellation")
    @Operation(
            operationId = "cancelAction",
            summary = "Cancel an action that is not booked or, where that takes a second person, ask for it")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ReasonJson.class)))
    public RestResponse<ActionJson> cancel(
            @RestPath String id, @HeaderParam(HttpHeaders.IF_MATCH) @Nullable String ifMatch, InputStream body)
            throws IOException {
        return reply(cancelling.cancel(Params.id(id), caller.user(), reason(body), Params.revision(ifMatch)));
    }

    @DELETE
    @Path("/{id}/cancellation")
    @RolesAllowed({Roles.OPERATOR, Roles.APPROVER})
    @Operation(operationId = "withdrawCancellation", summary = "Withdraw or decline a request to cancel")
    public RestResponse<ActionJson> withdrawCancellation(@RestPath String id) {
        return reply(cancelling.withdraw(Params.id(id), caller.user()));
    }

    @POST
    @Path("/{id}/cancellation/approval")
    @RolesAllowed(Roles.APPROVER)
    @Operation(operationId = "approveCancellation", summary = "Approve a request to cancel; 403 for whoever asked")
    public RestResponse<ActionJson> approveCancellation(
            @RestPath String id, @HeaderParam(HttpHeaders.IF_MATCH) @Nullable String ifMatch) {
        return reply(cancelling.approve(Params.id(id), caller.user(), Params.revision(ifMatch)));
    }

    @POST
    @Path("/{id}/reinstatement")
    @Operation(operationId = "reinstateAction", summary = "Make a cancelled action a draft again")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ReasonJson.class)))
    public RestResponse<ActionJson> reinstate(@RestPath String id, InputStream body) throws IOException {
        return reply(cancelling.reinstate(Params.id(id), caller.user(), reason(body)));
    }

    @POST
    @Path("/{id}/reversal")
    @Operation(operationId = "requestReversal", summary = "Ask to reverse a booked action")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ReasonJson.class)))
    public RestResponse<ActionJson> requestReversal(@RestPath String id, InputStream body) throws IOException {
        return reply(reversing.request(Params.id(id), caller.user(), reason(body)));
    }

    @DELETE
    @Path("/{id}/reversal")
    @RolesAllowed({Roles.OPERATOR, Roles.APPROVER})
    @Operation(operationId = "withdrawReversal", summary = "Withdraw or decline a request to reverse")
    public RestResponse<ActionJson> withdrawReversal(@RestPath String id) {
        return reply(reversing.withdraw(Params.id(id), caller.user()));
    }

    @POST
    @Path("/{id}/reversal/approval")
    @RolesAllowed(Roles.APPROVER)
    @Operation(
            operationId = "approveReversal",
            summary = "Approve a reversal, which restores the journalled values; 403 for whoever asked")
    public RestResponse<ActionJson> approveReversal(
            @RestPath String id, @HeaderParam(HttpHeaders.IF_MATCH) @Nullable String ifMatch) {
        return reply(reversing.approve(Params.id(id), caller.user(), Params.revision(ifMatch)));
    }

    @POST
    @Path("/{id}/acknowledgement")
    @Operation(
            operationId = "acknowledgeBreaks",
            summary = "Note that a booked action's breaks are known, and that the booking stands")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ReasonJson.class)))
    public RestResponse<ActionJson> acknowledge(@RestPath String id, InputStream body) throws IOException {
        return reply(acknowledging.acknowledge(Params.id(id), caller.user(), reason(body)));
    }

    private @Nullable String reason(InputStream body) throws IOException {
        return bodies.json(body, ReasonJson.class).reason();
    }

    private RestResponse<ActionJson> reply(CorporateAction action) {
        return ActionResource.tagged(finding.one(action.id()));
    }
}
