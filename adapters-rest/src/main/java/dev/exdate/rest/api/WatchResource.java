package dev.exdate.rest.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.exdate.application.access.ReadAudit;
import dev.exdate.application.endofday.Agenda;
import dev.exdate.application.endofday.ListAgenda;
import dev.exdate.application.event.ReadEvents;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.storage.Page;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.http.Paging;
import dev.exdate.rest.http.Params;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What has happened, and what needs a person. */
@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
public class WatchResource {
    private final ReadEvents events;
    private final ListAgenda agenda;
    private final ReadAudit audit;

    public WatchResource(ReadEvents events, ListAgenda agenda, ReadAudit audit) {
        this.events = events;
        this.agenda = agenda;
        this.audit = audit;
    }

    /**
     * CloudEvents, oldest first.
     *
     * @param next the cursor to ask with next time, also when there are no events
     */
    @Schema(name = "EventPage")
    public record EventPage(@JsonRawValue String items, String next) {}

    /** Something that needs a person. */
    @Schema(name = "Warning")
    public record Warning(
            Agenda.Reason reason,
            @Nullable UUID actionId,
            @Nullable LocalDate date,
            String title,
            String message,

            @Schema(description = "For BOOK_DISAGREES: the account, the series, what was expected and what was found.")
            Watch.@Nullable Disagreement disagreement) {}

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
    public List<Warning> warnings() {
        return agenda.items().stream()
                .map(item -> new Warning(
                        item.reason(),
                        item.action() == null ? null : item.action().id(),
                        item.date(),
                        item.title(),
                        item.message(),
                        item.disagreement()))
                .toList();
    }

    @GET
    @Path("/audit")
    @Operation(operationId = "listAudit", summary = "Who did what, when and why; newest first")
    public Page<AuditTrail.Entry> audit(@RestQuery @Nullable String subject, @BeanParam Paging paging) {
        return audit.entries(Params.text("subject", subject), paging.request());
    }
}
