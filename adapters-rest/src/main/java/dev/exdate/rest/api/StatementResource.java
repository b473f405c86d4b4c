package dev.exdate.rest.api;

import dev.exdate.application.statement.StatementRequest;
import dev.exdate.application.statement.TakeStatement;
import dev.exdate.rest.access.Caller;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.http.Bodies;
import dev.exdate.rest.http.Downloads;
import dev.exdate.rest.http.Idempotency;
import dev.exdate.rest.http.Params;
import dev.exdate.rest.http.Query;
import dev.exdate.rest.json.StatementJson;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A firm's own statements of open positions. */
@Path("/api/v1/statements")
public class StatementResource {
    private static final Set<String> OF_ONE_VALUE =
            Set.of("asOf", "source", "account", "repeats", "allowEmpty", "dryRun", "dateOrder", "decimalMark", "sheet");

    private final TakeStatement taking;
    private final Bodies bodies;
    private final Idempotency idempotency;
    private final Caller caller;

    public StatementResource(TakeStatement taking, Bodies bodies, Idempotency idempotency, Caller caller) {
        this.taking = taking;
        this.bodies = bodies;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Roles.OPERATOR)
    @Operation(
            operationId = "takeStatement",
            summary = "Take a statement, whole or not at all; it replaces its source's positions for its day")
    @RequestBody(
            content = {
                @Content(mediaType = Downloads.CSV, schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = Downloads.XLSX, schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    @APIResponse(
            responseCode = "200",
            description = "What changed",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = StatementJson.class)))
    public Response take(
            @RestQuery @Nullable String fileName,
            @HeaderParam(Idempotency.HEADER) @Nullable String key,
            UriInfo uri,
            InputStream body)
            throws IOException {
        StatementRequest request = request(uri.getQueryParameters());
        try (Bodies.Spool spool = bodies.bookFile(body)) {
            return idempotency.answer(
                    key,
                    spool::digest,
                    () -> Idempotency.Answer.of(
                            200,
                            null,
                            StatementJson.of(taking.take(
                                    request, spool.file(), Params.text("fileName", fileName), caller.user()))));
        }
    }

    private static StatementRequest request(Map<String, List<String>> query) {
        Query.faults(
                        query,
                        Stream.concat(StatementRequest.NAMES.stream(), Stream.of("contractSize", "fileName"))
                                .toList(),
                        StatementResource::check)
                .refuseIfAny();
        return parse(query);
    }

    private static void check(String name, List<String> values) {
        if (OF_ONE_VALUE.contains(name)) {
            Query.checkOnce(name, values);
        }
        parse(Map.of(name, values));
    }

    private static StatementRequest parse(Map<String, List<String>> query) {
        return StatementRequest.of(name ->
                query.getOrDefault(name, query.getOrDefault(Query.ALIASES.getOrDefault(name, name), List.of())));
    }
}
