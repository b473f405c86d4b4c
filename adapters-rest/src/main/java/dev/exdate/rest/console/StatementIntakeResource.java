package dev.exdate.rest.console;

import dev.exdate.application.statement.StatementRequest;
import dev.exdate.application.statement.TakeStatement;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.internal.statement.Repeats;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.rest.access.Caller;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.console.form.Control;
import dev.exdate.rest.console.form.Form;
import dev.exdate.rest.console.form.FormField;
import dev.exdate.rest.console.form.Notation;
import dev.exdate.rest.http.BodyLimits;
import dev.exdate.rest.json.StatementJson;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Taking a firm's statement, or trying it first. */
@Path("/add/statement")
@RolesAllowed(Roles.OPERATOR)
public class StatementIntakeResource {
    private static final List<FormField> FIELDS = List.of(
            FormField.of("asOf", "Business date", Notation.DATE, "YYYY-MM-DD, unless the file has it"),
            FormField.of("source", "Source", Notation.TEXT, "The broker or system, if you have several"),
            FormField.of("columns", "Columns", Notation.TEXT, "For unusual headings: Kto=account,Qy=quantity"),
            FormField.of("account", "Account", Notation.TEXT, "For rows that name none"),
            FormField.of("venue", "Venue", Notation.TEXT, "For rows that name none"),
            FormField.of("size", "Contract size", Notation.TEXT, "For new series, if the file has none"),
            FormField.of("currency", "Currency", Notation.TEXT, "For new series, if the file has none"),
            FormField.choice("repeats", "Identical rows", Repeats.values()),
            FormField.choice("dateOrder", "Date order", FileOptions.DateOrder.values()),
            FormField.choice("decimalMark", "Decimal mark", FileOptions.DecimalMark.values()),
            FormField.of("sheet", "Worksheet", Notation.TEXT, "If several could be meant"));

    private final TakeStatement taking;
    private final BodyLimits limits;
    private final Caller caller;
    private final Visit visit;

    public StatementIntakeResource(TakeStatement taking, BodyLimits limits, Caller caller, Visit visit) {
        this.taking = taking;
        this.limits = limits;
        this.caller = caller;
        this.visit = visit;
    }

    @GET
    public Response form() {
        return visit.show(page(null));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response take(MultipartFormDataInput parts) {
        Form form = visit.form(parts);
        return visit.attempt(
                () -> {
                    StatementRequest request = StatementRequest.of(name -> name.equals("dryRun")
                            ? List.of(String.valueOf(!form.has("import")))
                            : form.has(name) ? List.of(form.text(name)) : List.of());
                    if (Uploads.files(parts).size() > 1) {
                        throw Refusal.field("file", "FILES_NEEDED", "Choose one statement at a time.");
                    }
                    FormValue file = Uploads.files(parts).get(0);
                    return visit.show(page(StatementJson.of(taking.take(
                            request,
                            Uploads.stored(file, limits.bookFile(), Uploads.FILE_SETTING),
                            file.getFileName(),
                            caller.user()))));
                },
                () -> page(null));
    }

    private TemplateInstance page(@Nullable StatementJson taken) {
        Frame frame = visit.frame();
        return Pages.statement(frame, limits, Control.blank(FIELDS, frame.typed(), frame.faults()), taken);
    }
}
