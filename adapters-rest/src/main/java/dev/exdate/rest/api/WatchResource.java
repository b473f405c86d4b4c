package dev.exdate.rest.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.exdate.application.access.ReadAudit;
import dev.exdate.application.event.ReadEvents;
import dev.exdate.application.warning.ListAgenda;
import dev.exdate.application.warning.MissedNotices;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.storage.Page;
import dev.exdate.rest.access.Caller;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.http.Bodies;
import dev.exdate.rest.http.Paging;
import dev.exdate.rest.http.Params;
import dev.exdate.rest.json.ReasonJson;
import dev.exdate.rest.json.WarningJson;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What has happened, and what needs a person. */
@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
public class WatchResource {
    private final ReadEvents events;
    private final ListAgenda agenda;
    private final ReadAudit audit;
    private final MissedNotices missed;
    private final Bodies bodies;
    private final Caller caller;

    public WatchResource(
            ReadEvents events, ListAgenda agenda, ReadAudit audit, MissedNotices missed, Bodies bodies, Caller caller) {
        this.events = events;
        this.agenda = agenda;
        this.audit = audit;
        this.missed = missed;
        this.bodies = bodies;
        this.caller = caller;
    }

    /**
     * CloudEvents, oldest first.
     *
     * @param next the cursor to ask with next time, also when there are no events
     */
    @Schema(name = "EventPage")
    public record EventPage(@JsonRawValue String items, String next) {}

    @GET
    @Path("/events")
    @Operation(operationId = "listEvents", summary = "The events after a cursor; none is ever missed")
    public EventPage events(@BeanParam Paging paging) {
        Page.Request page = paging.request();
        long after = requireNonNullElse(Params.optional("after", page.after(), Params::count), 0L);
        List<EventLog.Event> found = events.after(after, page.limit());
        return new EventPage(
                found.stream().map(EventLog.Event::cloudEvent).collect(joining(",", "[", "]")),
                String.valueOf(
                        found.isEmpty() ? after : found.get(found.size() - 1).position()));
    }

    @GET
    @Path("/warnings")
    @Operation(operationId = "listWarnings", summary = "What needs a person, most urgent first")
    public List<WarningJson> warnings() {
        return agenda.items().stream().map(WarningJson::of).toList();
    }

    @POST
    @Path("/warnings/{key}/clearance")
    @RolesAllowed(Roles.OPERATOR)
    @Operation(
            operationId = "clearWarning",
            summary = "Clear a warning of a missed notice, with a reason; gives the warnings that remain")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ReasonJson.class)))
    public List<WarningJson> clear(@RestPath String key, InputStream body) throws IOException {
        missed.clear(key, caller.user(), bodies.json(body, ReasonJson.class).reason());
        return warnings();
    }

    @GET
    @Path("/audit")
    @Operation(operationId = "listAudit", summary = "Who did what, when and why; newest first")
    public Page<AuditTrail.Entry> audit(@RestQuery @Nullable String subject, @BeanParam Paging paging) {
        return audit.entries(Params.text("subject", subject), paging.request());
    }
}
