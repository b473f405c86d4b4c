package dev.exdate.rest.console;

import dev.exdate.application.book.BrowseBook;
import dev.exdate.application.booking.BookingWarnings;
import dev.exdate.application.plan.ActionReport;
import dev.exdate.application.plan.ListAffected;
import dev.exdate.application.plan.ReportAction;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.storage.Page;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.console.form.Form;
import dev.exdate.rest.console.table.Table;
import dev.exdate.rest.http.Params;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** The letters to the accounts that an action affects. */
@Path("/actions")
@RolesAllowed(Roles.VIEWER)
public class LettersResource {
    private final ReportAction reporting;
    private final ListAffected affected;
    private final BrowseBook browsing;
    private final BookingWarnings watching;
    private final Visit visit;

    LettersResource(
            ReportAction reporting, ListAffected affected, BrowseBook browsing, BookingWarnings watching, Visit visit) {
        this.reporting = reporting;
        this.affected = affected;
        this.browsing = browsing;
        this.watching = watching;
        this.visit = visit;
    }

    /** One account's letter or, if none is named, everyone's. Each prints on a page of its own. */
    @GET
    @Path("/{id}/letter")
    public Response letters(@RestPath String id) {
        Form query = visit.query();
        String account = Params.text("account", query.text("account"));
        ActionReport report =
                reporting.report(Params.id(id), new ReportAction.View(null, account, new Page.Request(null, 1)));
        List<String> accounts = account != null ? List.of(account) : affected.accounts(report);
        Map<String, List<BookRow.Order>> orders =
                affected.orders(report, account).stream().collect(Collectors.groupingBy(BookRow.Order::account));
        return visit.show(Pages.letters(
                visit.frame(),
                report.action(),
                isInDoubt(report.action()),
                accounts.size(),
                Paged.slice(accounts, query, "after")
                        .map(one -> letter(report.action().id(), one, orders.getOrDefault(one, List.of())))));
    }

    /** Whether its booking may yet change, or has figures that are known to be disputed. */
    private boolean isInDoubt(CorporateAction action) {
        if (!action.isBooked()) {
            return false;
        }
        Watch watch = watching.of(action.id());
        return !watch.open().isEmpty()
                || watch.correction() != null
                || action.hasOpenBreak()
                || action.standing().reversalRequest() != null;
    }

    private Letter letter(UUID id, String account, List<BookRow.Order> orders) {
        List<ActionReport> parts = Table.everyPage(page -> {
                    ActionReport part = reporting.report(id, new ReportAction.View(null, account, page));
                    return new Page<>(List.of(part), part.positions().next());
                })
                .toList();
        Stream<CashLedger.Entry> cash = parts.get(0).action().isBooked()
                ? Table.everyPage(page -> browsing.cash(id, account, page))
                : parts.stream().flatMap(part -> part.cash().items().stream());
        return Letter.of(
                account,
                parts.get(0).plan(),
                parts.stream()
                        .flatMap(part -> part.positions().items().stream())
                        .toList(),
                orders,
                cash.toList());
    }
}
