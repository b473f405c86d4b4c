package dev.exdate.rest.console;

import static java.util.Comparator.comparing;

import dev.exdate.application.action.FindActions;
import dev.exdate.application.book.BrowseBook;
import dev.exdate.application.book.TraceContract;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Dates;
import dev.exdate.domain.storage.Page;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.console.form.Form;
import dev.exdate.rest.http.Params;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;

/** Searching the book, and following one contract. */
@Path("/book")
@RolesAllowed(Roles.VIEWER)
public class BookResource {
    private final BrowseBook browsing;
    private final TraceContract tracing;
    private final FindActions actions;
    private final Visit visit;

    public BookResource(BrowseBook browsing, TraceContract tracing, FindActions actions, Visit visit) {
        this.browsing = browsing;
        this.tracing = tracing;
        this.actions = actions;
        this.visit = visit;
    }

    @GET
    public Response search() {
        Form query = visit.query();
        String text = Params.text("q", query.text("q"));
        LocalDate asOf = Params.optional("asOf", query.text("asOf"), Dates::parse);
        Page<BookRow.Position> positions = text == null && asOf == null
                ? new Page<>(List.of(), null)
                : browsing.positions(null, text, asOf, Paged.request(query, "positions"));
        return visit.show(Pages.book(
                visit.frame(),
                Paged.of(browsing.contracts(text, asOf, Paged.request(query, "after")), query, "after"),
                Paged.of(positions, query, "positions")));
    }

    // A series id may hold a slash, so it is no part of the path.
    @GET
    @Path("/contract")
    public Response contract() {
        Form query = visit.query();
        SeriesId series = Params.required("series", query.text("series"), SeriesId::new);
        List<TraceContract.RestatedPrice> prices = tracing.prices(series);
        return visit.show(Pages.contract(
                visit.frame(),
                Timeline.of(
                        series, tracing.lineage(series), id -> actions.one(id).action()),
                Paged.of(browsing.positions(series, null, null, Paged.request(query, "positions")), query, "positions"),
                prices.isEmpty() ? null : Chart.of(prices),
                Paged.slice(
                        prices.stream()
                                .sorted(comparing(TraceContract.RestatedPrice::date)
                                        .reversed())
                                .toList(),
                        query,
                        "prices")));
    }
}
