package dev.exdate.rest.console.form;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.exdate.domain.refusal.Refusal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a JSON value is written in one control, and read back. */
public enum Notation {
    TEXT,
    DATE,
    CHOICE,
    FLAG,
    /** {@code EUR 0.90}. */
    MONEY,
    /** {@code RWC, RWCF}. */
    LIST,
    /** {@code VA6=V6O, VA8=V8O}. */
    PAIRS,
    /** The products' codes. A code that stays keeps what the notice says of it. */
    PRODUCTS;

    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final Pattern AMOUNT =
            Pattern.compile("([A-Za-z]{3})\\s*+(\\S++)|([^\\sA-Za-z]++)\\s*+([A-Za-z]{3})");
    private static final Pattern PAIR = Pattern.compile("\\G([^=]++)=\\s*+([^\\s,;=]++)[\\s,;]*+");

    String show(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return "";
        }
        return switch (this) {
            case TEXT, DATE, CHOICE -> value.asText();
            case FLAG -> value.asBoolean() ? "true" : "";
            case MONEY ->
                value.path("currency").asText() + " " + value.path("amount").asText();
            case LIST -> value.valueStream().map(JsonNode::asText).collect(joining(", "));
            case PRODUCTS ->
                value.valueStream()
                        .map(product -> product.path("code").asText())
                        .collect(joining(", "));
            case PAIRS ->
                value.propertyStream()
                        .map(pair -> pair.getKey() + "=" + pair.getValue().asText())
                        .collect(joining(", "));
        };
    }

    /** The merge patch that turns the present value into the typed one. */
    JsonNode read(String text, JsonNode present) {
        if (text.isEmpty()) {
            return JSON.nullNode();
        }
        return switch (this) {
            case TEXT, DATE, CHOICE -> JSON.textNode(text);
            case FLAG -> JSON.booleanNode(true);
            case MONEY -> money(text);
            case LIST ->
                JSON.arrayNode()
                        .addAll(words(text).<JsonNode>map(JSON::textNode).toList());
            case PRODUCTS ->
                JSON.arrayNode()
                        .addAll(words(text).map(code -> product(code, present)).toList());
            case PAIRS -> pairs(text, present);
        };
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split("[\\s,;]+", -1)).filter(word -> !word.isEmpty());
    }

    private static JsonNode product(String code, JsonNode present) {
        return present.valueStream()
                .filter(product -> product.path("code").asText().equalsIgnoreCase(code))
                .findFirst()
                .orElseGet(() -> JSON.objectNode().put("code", code));
    }

    private static JsonNode money(String text) {
        Matcher money = AMOUNT.matcher(text);
        if (!money.matches()) {
            throw Refusal.invalid(
                    "INVALID_MONEY", text, "Give the currency and the amount, such as EUR 0.90 or GBX 42.50.");
        }
        boolean currencyFirst = money.group(1) != null;
        return JSON.objectNode()
                .put("currency", money.group(currencyFirst ? 1 : 4))
                .put("amount", money.group(currencyFirst ? 2 : 3));
    }

    private static JsonNode pairs(String text, JsonNode present) {
        ObjectNode pairs = JSON.objectNode();
        present.fieldNames().forEachRemaining(pairs::putNull);
        Matcher pair = PAIR.matcher(text);
        int end = 0;
        while (pair.find()) {
            pairs.put(pair.group(1).strip(), pair.group(2));
            end = pair.end();
        }
        if (end < text.length()) {
            throw Refusal.invalid("INVALID_PAIRS", text, "Give each as NAME=VALUE, with commas between them.");
        }
        return pairs;
    }
}
