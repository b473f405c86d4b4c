package dev.exdate.bootstrap.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The facts of an OpenAPI or AsyncAPI document on which a client can rely, one a line. */
final class ApiSurface {
    private static final Set<String> PROSE =
            Set.of("description", "summary", "example", "examples", "info", "tags", "title", "deprecated");

    private ApiSurface() {}

    static Stream<String> lines(String document) {
        try {
            return facts(
                            "",
                            new YAMLMapper()
                                    .readTree(Path.of("..", "docs", document).toFile()))
                    .map(fact -> fact.strip()
                            .replaceAll("^(paths|components schemas) | \\$ref| schema\\b| content\\b", "")
                            .replaceAll("#/components/\\w+/| properties\\b", ""));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Stream<String> facts(String place, JsonNode node) {
        if (node.isObject()) {
            return node.properties().stream()
                    .filter(field -> !PROSE.contains(field.getKey()) || place.endsWith(" properties"))
                    .filter(field -> !field.getValue().path("$ref").asText().contains("/responses/"))
                    .flatMap(field -> facts(place + " " + field.getKey(), field.getValue()));
        }
        if (node.isArray()) {
            // By name, not by place, so that a list may grow anywhere.
            return StreamSupport.stream(node.spliterator(), false)
                    .flatMap(item -> facts(
                            item.has("name") ? place + " " + item.get("name").asText() : place, item));
        }
        return place.endsWith(" name") && place.contains(" parameters ")
                ? Stream.empty()
                : Stream.of(place + " " + node.asText());
    }
}
