package dev.exdate.rest.api;

import dev.exdate.application.book.BrowseBook;
import dev.exdate.application.book.TraceContract;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Page;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.http.Paging;
import dev.exdate.rest.http.Params;
import dev.exdate.rest.json.BookJson;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What accounts hold and are paid. */
@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
public class AccountResource {
    private final BrowseBook browsing;
    private final TraceContract tracing;

    public AccountResource(BrowseBook browsing, TraceContract tracing) {
        this.browsing = browsing;
        this.tracing = tracing;
    }

    @GET
    @Path("/positions")
    @Operation(operationId = "listPositions", summary = "Positions, by series and account")
    public Page<BookJson.PositionJson> positions(
            @RestQuery @Nullable String seriesId, @RestQuery @Nullable String account, @BeanParam Paging paging) {
        return browsing.positions(
                        Params.optional("seriesId", seriesId, SeriesId::new),
                        Params.text("account", account),
                        null,
                        paging.request())
                .map(BookJson.PositionJson::of);
    }

    @GET
    @Path("/positions/history")
    @Operation(operationId = "getPositionHistory", summary = "One position before and after each import and adjustment")
    public List<BookJson.PositionStepJson> history(
            @RestQuery @Nullable String seriesId, @RestQuery @Nullable String account) {
        return tracing
                .position(
                        Params.required("seriesId", seriesId, SeriesId::new),
                        Refusal.required("account", Params.text("account", account)))
                .stream()
                .map(step -> new BookJson.PositionStepJson(
                        step.cause(), step.change(), step.source(), step.fileName(), step.line()))
                .toList();
    }

    @GET
    @Path("/cash")
    @Operation(
            operationId = "listCash",
            summary = "The cash ledger: equalisation, variation margin and fair value, per position")
    public Page<CashLedger.Entry> cash(
            @RestQuery @Nullable String actionId, @RestQuery @Nullable String account, @BeanParam Paging paging) {
        return browsing.cash(
                Params.optional("actionId", actionId, Params::id), Params.text("account", account), paging.request());
    }
}
