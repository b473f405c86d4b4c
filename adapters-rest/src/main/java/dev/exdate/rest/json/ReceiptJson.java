package dev.exdate.rest.json;

import dev.exdate.application.action.IngestNotice;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What became of a document.
 *
 * @param actionId absent for an MT564 that no action matches
 * @param known whether these bytes had been received before
 */
@Schema(name = "Receipt")
public record ReceiptJson(@Nullable UUID actionId, String documentId, boolean known, ReadingJson notice) {
    public static ReceiptJson of(IngestNotice.Receipt receipt) {
        return new ReceiptJson(
                receipt.actionId(),
                receipt.document().id(),
                receipt.known(),
                ReadingJson.of(receipt.document().reading()));
    }
}
