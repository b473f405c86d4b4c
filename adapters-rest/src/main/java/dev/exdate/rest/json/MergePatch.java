package dev.exdate.rest.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.exdate.application.action.AmendAction;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.refusal.Refusal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An RFC 7386 merge patch of an action's fields, as an amendment. */
public final class MergePatch {
    private static final String TERMS = "terms";

    private MergePatch() {}

    public static AmendAction.Amendment amendment(byte[] json, @Nullable Integer expectedRevision) {
        if (!(ApiJson.read(json, JsonNode.class) instanceof ObjectNode patch)) {
            throw Refusal.of(
                    Refusal.Kind.MALFORMED,
                    "MALFORMED_JSON",
                    "A merge patch is one JSON object. Send the fields to change, and a reason.");
        }
        JsonNode reason = patch.remove("reason");
        Set<String> paths = new TreeSet<>();
        patch.properties().forEach(field -> {
            if (field.getKey().equals(TERMS) && field.getValue().isObject()) {
                field.getValue().fieldNames().forEachRemaining(name -> paths.add(TERMS + "." + name));
            } else {
                paths.add(field.getKey());
            }
        });
        return new AmendAction.Amendment(
                announcement -> apply(patch, announcement),
                paths,
                reason == null ? null : reason.textValue(),
                expectedRevision);
    }

    private static Announcement apply(ObjectNode patch, Announcement announcement) {
        ObjectNode fields = ApiJson.tree(ApiJson.MAPPING.toJson(announcement));
        JsonNode type = patch.path(TERMS).path("type");
        // Another type has other fields, so the old ones do not carry over.
        if (type.isTextual()
                && !type.asText()
                        .equalsIgnoreCase(fields.path(TERMS).path("type").asText())) {
            fields.remove(TERMS);
        }
        // The stored ticker stands under "isin", where it would win over a new one.
        Isin share = announcement.isin();
        if (patch.hasNonNull("symbol") && share != null && share.isTicker()) {
            fields.remove("isin");
        }
        merge(fields, patch);
        keepNulls(fields, patch);
        for (String part : List.of(TERMS, "fairValue")) {
            keepNulls(fields.path(part), patch.path(part));
        }
        return ApiJson.read(ApiJson.write(fields).getBytes(UTF_8), EventJson.class, EventJson::toAnnouncement);
    }

    // In a record a null reads as no value, and a mistyped name beside it is still refused.
    private static void keepNulls(JsonNode merged, JsonNode patch) {
        if (merged instanceof ObjectNode record) {
            patch.propertyStream()
                    .filter(field -> field.getValue().isNull())
                    .forEach(field -> record.putNull(field.getKey()));
        }
    }

    private static JsonNode merge(JsonNode target, JsonNode patch) {
        if (!patch.isObject()) {
            return patch;
        }
        ObjectNode merged = target instanceof ObjectNode object ? object : ApiJson.object();
        patch.properties().forEach(field -> {
            if (field.getValue().isNull()) {
                merged.remove(field.getKey());
            } else {
                merged.set(field.getKey(), merge(merged.path(field.getKey()), field.getValue()));
            }
        });
        return merged;
    }
}
