package dev.exdate.rest.console;

import dev.exdate.application.warning.ListAgenda;
import dev.exdate.application.warning.MissedNotices;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.rest.access.Caller;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.console.form.Form;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;

/** What needs a person. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class TodayResource {
    private final ListAgenda agenda;
    private final MissedNotices missed;
    private final Caller caller;
    private final Visit visit;

    public TodayResource(ListAgenda agenda, MissedNotices missed, Caller caller, Visit visit) {
        this.missed = missed;
        this.caller = caller;
        this.agenda = agenda;
        this.visit = visit;
    }

    @GET
    public Response today() {
        return visit.show(Pages.today(visit.frame(), agenda.today()));
    }

    @POST
    @Path("/warnings/clearance")
    @RolesAllowed(Roles.OPERATOR)
    public Response clear(InputStream body) throws IOException {
        Form form = visit.form(body);
        return visit.attempt(
                () -> {
                    missed.clear(Refusal.required("key", form.text("key")), caller.user(), form.text("why"));
                    return Visit.goTo("/");
                },
                () -> Pages.today(visit.frame(), agenda.today()));
    }
}
