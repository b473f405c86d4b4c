package dev.exdate.rest.api;

import dev.exdate.application.action.FindActions;
import dev.exdate.application.action.IngestNotice;
import dev.exdate.domain.action.Document;
import dev.exdate.domain.storage.Digest;
import dev.exdate.rest.access.Caller;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.http.Bodies;
import dev.exdate.rest.http.Downloads;
import dev.exdate.rest.http.Idempotency;
import dev.exdate.rest.http.Params;
import dev.exdate.rest.json.ReadingJson;
import dev.exdate.rest.json.ReceiptJson;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Documents, in and out. */
@Path("/api/v1/notices")
public class NoticeResource {
    private final IngestNotice ingesting;
    private final FindActions finding;
    private final Bodies bodies;
    private final Idempotency idempotency;
    private final Caller caller;

    public NoticeResource(
            IngestNotice ingesting, FindActions finding, Bodies bodies, Idempotency idempotency, Caller caller) {
        this.ingesting = ingesting;
        this.finding = finding;
        this.bodies = bodies;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Roles.OPERATOR)
    @Operation(
            operationId = "sendNotice",
            summary = "Read a notice, result message or MT564, and file it under its action")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @APIResponse(
            responseCode = "2XX",
            description = "201 for new bytes, 200 for known ones",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ReceiptJson.class)))
    public Response send(
            @RestQuery @Nullable String fileName,
            @RestQuery @Nullable String actionId,
            @HeaderParam(Idempotency.HEADER) @Nullable String key,
            InputStream body)
            throws IOException {
        UUID under = Params.optional("actionId", actionId, Params::id);
        byte[] bytes = bodies.notice(body);
        return idempotency.answer(key, () -> Digest.of(bytes), () -> {
            IngestNotice.Receipt receipt = ingesting.ingest(bytes, fileName, caller.user(), under);
            return Idempotency.Answer.of(
                    receipt.known() ? 200 : 201,
                    receipt.actionId() == null ? null : ActionResource.PATH + "/" + receipt.actionId(),
                    ReceiptJson.of(receipt));
        });
    }

    @GET
    @Path("/{documentId}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(operationId = "getNotice", summary = "How a document was read")
    public ReadingJson reading(@RestPath String documentId) {
        return ReadingJson.of(finding.document(Params.documentId(documentId)).reading());
    }

    @GET
    @Path("/{documentId}/original")
    @RolesAllowed(Roles.VIEWER)
    @Operation(operationId = "getOriginal", summary = "A document's bytes, as they were received")
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response original(@RestPath String documentId) {
        Document document = finding.document(Params.documentId(documentId));
        return Downloads.original(document, finding.bytes(document.id()));
    }
}
