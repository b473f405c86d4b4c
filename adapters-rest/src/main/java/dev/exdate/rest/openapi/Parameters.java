package dev.exdate.rest.openapi;

import dev.exdate.application.instruction.WriteInstructions;
import dev.exdate.application.statement.StatementRequest;
import dev.exdate.application.statement.StatementWords;
import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.storage.Page;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** What parameters hold. Routes take them all as strings, so that a bad one gets a problem document. */
final class Parameters {
    private static final Set<String> REQUIRED = Set.of(
            "getPositionHistory.seriesId",
            "getPositionHistory.account",
            "getFactor.from",
            "getFactor.to",
            "getDeliverable.date");

    private static final Map<String, String> MEANINGS = Map.ofEntries(
            Map.entry("after", "The `next` of the previous page."),
            Map.entry("asOf", "The business date to which the figures belong."),
            Map.entry("contracts", "How many contracts are exercised."),
            Map.entry("cumPrice", "A trial price, in place of the share's close."),
            Map.entry("dateOrder", "How to read dates where the file leaves it open."),
            Map.entry("decimalMark", "How to read numbers where the file leaves it open."),
            Map.entry("dryRun", "Check and count, but change nothing."),
            Map.entry("fileName", "A name to keep with the document."),
            Map.entry("format", "Overrides the `Accept` header."),
            Map.entry("source", "Whose statement it is, if the firm has several. Letter case does not count."),
            Map.entry("columns", "What unusual headings mean: `Kto=account,Qy=quantity`."),
            Map.entry("allowEmpty", "Take a statement without positions, which closes all of its source's."),
            Map.entry("repeats", "`add` or `once`, for rows that are alike in every cell."),
            Map.entry("sheet", "The sheet to read, if the workbook has several."),
            Map.entry("Idempotency-Key", "A request that is repeated with its key gets the first answer again."),
            Map.entry("If-Match", "The `ETag` of the revision that you saw; 412 if there is a later one."));

    private final Schemas schemas;

    Parameters(Schemas schemas) {
        this.schemas = schemas;
    }

    /** The options of a statement, which its route reads from the query by name. */
    Stream<Parameter> ofStatement() {
        return StatementRequest.NAMES.stream()
                .map(name -> OASFactory.createParameter()
                        .name(name)
                        .in(Parameter.In.QUERY)
                        .description(MEANINGS.getOrDefault(
                                name, "As the flag `" + StatementWords.flag(name) + "` of `adjust`."))
                        .schema(
                                List.of("venue", "product").contains(name)
                                        ? Scalars.of(SchemaType.STRING)
                                        : schema(name)));
    }

    void describe(String operationId, Parameter parameter) {
        parameter.schema(schema(parameter.getName())).description(MEANINGS.get(parameter.getName()));
        if (REQUIRED.contains(operationId + "." + parameter.getName())) {
            parameter.setRequired(true);
        }
    }

    private Schema schema(String name) {
        return switch (name) {
            case "id", "actionId" -> schemas.of(UUID.class);
            case "asOf", "date", "from", "to" -> schemas.of(LocalDate.class);
            case "cumPrice", "price" -> schemas.of(BigDecimal.class);
            case "isin" -> schemas.of(Isin.class);
            case "seriesId" -> schemas.of(SeriesId.class);
            case "product" -> schemas.of(ProductCode.class);
            case "market" -> schemas.of(Mic.class);
            case "status" -> schemas.of(ActionStatus.class);
            case "venue" -> schemas.of(Venue.class);
            case "dryRun", "allowEmpty" -> schemas.of(boolean.class);
            case "contracts" -> schemas.of(long.class).defaultValue(1);
            case "kind" -> Scalars.oneOf(Arrays.stream(BookKind.values()).map(BookKind::label));
            case "name" -> words(WriteInstructions.Name.values());
            case "mode" -> words(BookImporter.Mode.values());
            case "dateOrder" -> words(FileOptions.DateOrder.values());
            case "decimalMark" -> words(FileOptions.DecimalMark.values());
            case "format" -> words(FileFormat.values());
            case "limit" ->
                schemas.of(int.class)
                        .minimum(BigDecimal.ONE)
                        .maximum(BigDecimal.valueOf(Page.LARGEST_SIZE))
                        .defaultValue(Page.USUAL_SIZE);
            default -> Scalars.of(SchemaType.STRING);
        };
    }

    private static Schema words(Enum<?>[] constants) {
        return Scalars.oneOf(
                Arrays.stream(constants).map(constant -> constant.name().toLowerCase(Locale.ROOT)));
    }
}
