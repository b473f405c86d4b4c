package dev.exdate.rest.console;

import dev.exdate.application.endofday.ListAgenda;
import dev.exdate.rest.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** What needs a person. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class TodayResource {
    private final ListAgenda agenda;
    private final Visit visit;

    public TodayResource(ListAgenda agenda, Visit visit) {
        this.agenda = agenda;
        this.visit = visit;
    }

    @GET
    public Response today() {
        return visit.show(Pages.today(visit.frame(), agenda.today()));
    }
}
