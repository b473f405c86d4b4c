package dev.exdate.rest.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;

/** The shape of an event. The database writes its JSON, so this serves the document only. */
record CloudEvent(
        String specversion,
        String id,
        String source,
        String type,
        String subject,
        Instant time,
        String datacontenttype,
        String partitionkey,
        String sequence,
        JsonNode data) {}
