package dev.exdate.rest.json;

import dev.exdate.application.warning.Agenda;
import dev.exdate.domain.access.Role;
import dev.exdate.domain.internal.book.Watch;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Something that needs a person.
 *
 * @param codes those of the findings behind it
 * @param who the role whose step comes next
 * @param disagreement for BOOK_DISAGREES: the account, the series, what was expected and what was found
 * @param key names one that has no action
 */
@Schema(name = "Warning")
public record WarningJson(
        Agenda.Reason reason,
        @Nullable UUID actionId,
        @Nullable LocalDate date,
        String title,
        String message,
        List<String> codes,
        Role who,
        Watch.@Nullable Disagreement disagreement,
        @Nullable String key) {
    public static WarningJson of(Agenda.Item item) {
        return new WarningJson(
                item.reason(),
                item.action() == null ? null : item.action().id(),
                item.date(),
                item.title(),
                item.message(),
                item.codes(),
                item.who(),
                item.disagreement(),
                item.key());
    }
}
