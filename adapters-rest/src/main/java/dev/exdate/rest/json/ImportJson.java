package dev.exdate.rest.json;

import dev.exdate.domain.book.BookImporter;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What an import did, or in a dry run would do. */
@Schema(name = "ImportResult")
public record ImportJson(
        String kind, boolean dryRun, long rows, long added, long changed, long removed, List<String> warnings) {
    public static ImportJson of(BookImporter.Request request, BookImporter.Counts counts) {
        return new ImportJson(
                request.kind().label(),
                request.dryRun(),
                counts.rows(),
                counts.added(),
                counts.changed(),
                counts.removed(),
                counts.warnings());
    }
}
