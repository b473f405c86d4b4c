package dev.exdate.rest.json;

import dev.exdate.application.statement.TakeStatement;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.internal.statement.Assumed;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What the taking of a statement did, or in a dry run would do. The counts are of positions, against the book of its day. */
@Schema(name = "StatementResult")
public record StatementJson(
        @Schema(description = "Whose statement it is; empty for the firm's only one.")
        String source,

        @Schema(description = "Its business date.") LocalDate asOf,

        @Schema(description = "Whether nothing was written.")
        boolean dryRun,

        @Schema(description = "The rows that were taken.") long rows,

        @Schema(description = "Positions that the book of that day lacked.")
        long added,

        @Schema(description = "Positions that it had with other quantities.")
        long changed,

        @Schema(description = "Positions of this source that the statement lacks.")
        long removed,

        @Schema(description = "Series that are new to the book.")
        long newSeries,

        @Schema(description = "Rows of other venues and kinds of asset, and those whose share is not known.")
        long otherRows,

        @Schema(description = "The defaults that stood in for what the file does not say.")
        List<Assumed> assumptions,

        @Schema(description = "What a person should look at, such as BOOK_DISAGREES.")
        List<String> warnings) {
    public static StatementJson of(TakeStatement.Result result) {
        BookImporter.Counts counts = result.counts();
        return new StatementJson(
                result.source(),
                result.asOf(),
                result.dryRun(),
                counts.rows(),
                counts.added(),
                counts.changed(),
                counts.removed(),
                result.newSeries(),
                result.otherRows(),
                result.assumptions(),
                counts.warnings());
    }
}
