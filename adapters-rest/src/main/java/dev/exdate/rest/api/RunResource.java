package dev.exdate.rest.api;

import dev.exdate.application.endofday.ExportRunReport;
import dev.exdate.application.endofday.FindRuns;
import dev.exdate.application.endofday.StartRun;
import dev.exdate.application.instruction.WriteInstructions;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.storage.Digest;
import dev.exdate.domain.storage.Page;
import dev.exdate.rest.access.Caller;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.http.Bodies;
import dev.exdate.rest.http.Downloads;
import dev.exdate.rest.http.Idempotency;
import dev.exdate.rest.http.Paging;
import dev.exdate.rest.http.Params;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.RunJson;
import dev.exdate.rest.json.RunRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** End-of-day runs. */
@Path(RunResource.PATH)
@RolesAllowed(Roles.VIEWER)
public class RunResource {
    static final String PATH = "/api/v1/end-of-day-runs";

    private final StartRun starting;
    private final FindRuns finding;
    private final ExportRunReport reports;
    private final WriteInstructions instructing;
    private final Bodies bodies;
    private final Idempotency idempotency;
    private final Caller caller;

    public RunResource(
            StartRun starting,
            FindRuns finding,
            ExportRunReport reports,
            WriteInstructions instructing,
            Bodies bodies,
            Idempotency idempotency,
            Caller caller) {
        this.starting = starting;
        this.finding = finding;
        this.reports = reports;
        this.instructing = instructing;
        this.bodies = bodies;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Roles.OPERATOR)
    @Operation(operationId = "startRun", summary = "Start end of day for a last cum day; it may be run again")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = RunRequest.class)))
    @APIResponse(
            responseCode = "202",
            description = "Started; follow Location",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = RunJson.class)))
    public Response start(@HeaderParam(Idempotency.HEADER) @Nullable String key, InputStream body) throws IOException {
        byte[] json = bodies.json(body);
        RunRequest request = ApiJson.read(json, RunRequest.class, RunRequest::complete);
        return idempotency.answer(key, () -> Digest.of(json), () -> {
            Run run = starting.start(request.day(), request.venue(), caller.user());
            return Idempotency.Answer.of(202, PATH + "/" + run.id(), RunJson.of(run));
        });
    }

    @GET
    @Operation(operationId = "listRuns", summary = "Runs, newest first")
    public Page<RunJson> list(@BeanParam Paging paging) {
        return finding.list(paging.request()).map(RunJson::of);
    }

    @GET
    @Path("/{id}")
    @Operation(operationId = "getRun", summary = "One run: RUNNING, then COMPLETED (also with actions held) or FAILED")
    public RunJson one(@RestPath String id) {
        return RunJson.of(finding.one(Params.id(id)));
    }

    @GET
    @Path("/{id}/report")
    @Operation(operationId = "getRunReport", summary = "Everything that a run's actions changed, as CSV or xlsx")
    @APIResponse(
            responseCode = "200",
            description = "The report",
            content = {
                @Content(mediaType = Downloads.CSV, schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = Downloads.XLSX, schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    public Response report(@RestPath String id, @RestQuery @Nullable String format, HttpHeaders headers) {
        Run run = finding.one(Params.id(id));
        FileFormat chosen = Downloads.format(format, headers.getHeaderString(HttpHeaders.ACCEPT));
        return Downloads.table("end-of-day-" + run.businessDate(), chosen, out -> reports.write(run, chosen, out));
    }

    @GET
    @Path("/{id}/instructions/{name}")
    @Operation(
            operationId = "getRunInstructions",
            summary = "What to book for all the actions of a run: trades, cash or instruments")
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
                instructing.of(finding.one(Params.id(id))),
                name,
                Downloads.format(format, headers.getHeaderString(HttpHeaders.ACCEPT)));
    }
}
