package dev.exdate.rest.api;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.application.book.BrowseBook;
import dev.exdate.application.book.SettleDividendFuture;
import dev.exdate.application.book.TraceContract;
import dev.exdate.application.book.ValueDeliverable;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Dates;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.settlement.Edsp;
import dev.exdate.domain.settlement.Exercise;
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
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Contracts: what they are, how they came to be so, and what they settle to. */
@Path("/api/v1/contracts")
@RolesAllowed(Roles.VIEWER)
public class ContractResource {
    private final BrowseBook browsing;
    private final TraceContract tracing;
    private final SettleDividendFuture dividends;
    private final ValueDeliverable deliverables;

    public ContractResource(
            BrowseBook browsing, TraceContract tracing, SettleDividendFuture dividends, ValueDeliverable deliverables) {
        this.browsing = browsing;
        this.tracing = tracing;
        this.dividends = dividends;
        this.deliverables = deliverables;
    }

    @GET
    @Operation(
            operationId = "listContracts",
            summary = "Contracts; q finds them by series id, account, and present or former ISIN or product code")
    public Page<BookJson.ContractJson> list(@RestQuery @Nullable String q, @BeanParam Paging paging) {
        return browsing.contracts(Params.text("q", q), null, paging.request()).map(BookJson.ContractJson::of);
    }

    @GET
    @Path("/{seriesId}")
    @Operation(operationId = "getContract", summary = "One contract")
    public BookJson.ContractJson one(@RestPath String seriesId) {
        return BookJson.ContractJson.of(browsing.contract(series(seriesId)));
    }

    @GET
    @Path("/{seriesId}/history")
    @Operation(
            operationId = "getContractHistory",
            summary = "Why a contract changed: its lineage, with every value before and after")
    public List<BookJson.StepJson> history(@RestPath String seriesId) {
        return tracing.lineage(series(seriesId)).steps().stream()
                .map(BookJson.StepJson::of)
                .toList();
    }

    @GET
    @Path("/{seriesId}/factor")
    @Operation(
            operationId = "getFactor",
            summary = "The cumulative factor that restates a price of one date in the terms of a later one")
    public TraceContract.Factor factor(
            @RestPath String seriesId, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
        return tracing.factor(
                series(seriesId), Params.required("from", from, Dates::parse), Params.required("to", to, Dates::parse));
    }

    @GET
    @Path("/{seriesId}/prices")
    @Operation(operationId = "getPrices", summary = "Settlement prices, raw and restated")
    public List<TraceContract.RestatedPrice> prices(@RestPath String seriesId) {
        return tracing.prices(series(seriesId));
    }

    @GET
    @Path("/{seriesId}/edsp")
    @Operation(operationId = "getEdsp", summary = "A dividend future's running or final settlement price")
    public Edsp edsp(@RestPath String seriesId, @RestQuery @Nullable String asOf) {
        return dividends.edsp(series(seriesId), Params.optional("asOf", asOf, Dates::parse));
    }

    @GET
    @Path("/{seriesId}/exercise")
    @Operation(
            operationId = "getExercise",
            summary =
                    "What exercising an option delivers: whole shares, and cash for the fraction at a price or a date's close")
    public Exercise exercise(
            @RestPath String seriesId,
            @RestQuery @Nullable String contracts,
            @RestQuery @Nullable String date,
            @RestQuery @Nullable String price) {
        return deliverables.exercise(
                series(seriesId),
                requireNonNullElse(Params.optional("contracts", contracts, Params::count), 1L),
                Params.optional("date", date, Dates::parse),
                Params.optional("price", price, Decimals::parse));
    }

    @GET
    @Path("/{seriesId}/deliverable")
    @Operation(operationId = "getDeliverable", summary = "A contract's shares or basket, valued at a date's closes")
    public ValueDeliverable.Value deliverable(@RestPath String seriesId, @RestQuery @Nullable String date) {
        return deliverables.value(series(seriesId), Params.required("date", date, Dates::parse));
    }

    private static SeriesId series(String id) {
        return Params.required("seriesId", id, SeriesId::new);
    }
}
