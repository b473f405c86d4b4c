package dev.exdate.rest.json;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Why a step is taken. */
@Schema(name = "Reason")
public record ReasonJson(@Nullable String reason) {}
