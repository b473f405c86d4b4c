package dev.exdate.rest.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.exdate.domain.adjustment.AdjustedSeries;
import dev.exdate.domain.adjustment.CalculationRequest;
import dev.exdate.domain.adjustment.Calculator;
import dev.exdate.domain.adjustment.Prices;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.adjustment.Series;
import dev.exdate.domain.adjustment.Working;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.terms.TermsFields;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A calculation request: an event, by its terms or a published ratio, and the series to adjust. */
@Schema(name = "CalculationRequest")
public record CalculationJson(
        @Nullable Venue venue,
        @Nullable LocalDate effectiveDate,
        @Nullable Currency currency,
        @Nullable BigDecimal cumPrice,
        @Nullable BigDecimal fxRate,
        @Nullable TermsFields terms,
        @Nullable Ratio ratio,
        @Nullable BigDecimal positionFactor,
        @Nullable List<SeriesJson> series) {

    /** A series before the event. */
    @Schema(name = "Series")
    public record SeriesJson(
            @Nullable String id,
            @Nullable ContractKind kind,
            @Nullable ContractSize contractSize,
            @Nullable BigDecimal strike,
            @Nullable Integer strikeDecimals,
            @Nullable BigDecimal settlementPrice,
            @Nullable Integer priceDecimals) {
        Series toSeries() {
            return new Series(
                    Refusal.required("id", id),
                    Refusal.required("kind", kind),
                    Refusal.required("contractSize", contractSize),
                    strike,
                    strikeDecimals,
                    settlementPrice,
                    priceDecimals);
        }
    }

    /** A calculation's result, with its working. */
    @Schema(name = "CalculationResult")
    public record Result(
            Ratio ratio, boolean adjusted, List<Adjusted> series, Working working, List<Finding> findings) {}

    /** A series after the event. */
    @Schema(name = "AdjustedSeries")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Adjusted(
            String id,
            ContractSize contractSize,
            @Nullable BigDecimal strike,
            @Nullable BigDecimal referencePrice,
            BigDecimal positionFactor,

            @Schema(
                    description =
                            "For each old contract, with the exchange's sign: positive if the holder pays. Prefer equalisationToLong.")
            @Nullable
            BigDecimal equalisation,

            @Schema(
                    description =
                            "What each old long contract receives, in the series' currency; negative if it pays. A short has the opposite.")
            @Nullable
            BigDecimal equalisationToLong,

            AdjustedSeries.Unrounded unrounded,
            List<String> rules) {}

    /** Answers one request's JSON. */
    public static Result calculate(Calculator calculator, byte[] json) {
        return ApiJson.MAPPING.toJson(
                calculator.calculate(ApiJson.read(json, CalculationJson.class).toRequest()));
    }

    public CalculationRequest toRequest() {
        TermsFields given = terms;
        return new CalculationRequest(
                Refusal.required("venue", venue),
                Refusal.required("effectiveDate", effectiveDate),
                new Prices(Refusal.required("currency", currency), cumPrice, fxRate),
                given == null ? null : Refusal.at("terms", given::toTerms),
                ratio,
                positionFactor,
                Inputs.list("series", series, SeriesJson::toSeries));
    }
}
