package dev.exdate.rest.console.form;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.exdate.domain.refusal.Refusal;
import java.util.List;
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
    /** {@code 1 for 4 US:ABC; 1 for 10 US:XYZ out at USD 3.20}. */
    COMPANIES,
    /** {@code 100 SHLD + 30 LE + USD 2.36}. */
    DELIVERABLE,
    /** {@code RWC, TRWC=total-return, RWCD=0.95}. A code that stays keeps what else the notice says of it. */
    PRODUCTS;

    private static final String TOTAL_RETURN = "total-return";
    private static final Pattern DECIMAL_COMMA = Pattern.compile("=\\s*+\\d++,\\d++(?:[\\s,;]|$)");
    private static final Pattern COMPANY =
            Pattern.compile("(?i)(\\S++) for (\\S++)(?: (?!out\\b|at )(\\S++))?( out)?(?: at (.++))?");

    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final Pattern AMOUNT =
            Pattern.compile("([A-Za-z]{3})\\s*+(\\S++)|([^\\sA-Za-z]++)\\s*+([A-Za-z]{3})");
    private static final Pattern PAIR = Pattern.compile("\\G([^=]++)=\\s*+([^\\s,;=]++)[\\s,;]*+");

    String show(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return "";
        }
        return switch (this) {
            case TEXT, DATE, CHOICE, DELIVERABLE -> value.asText();
            case FLAG -> value.asBoolean() ? "true" : "";
            case MONEY ->
                value.path("currency").asText() + " " + value.path("amount").asText();
            case LIST -> value.valueStream().map(JsonNode::asText).collect(joining(", "));
            case PRODUCTS -> value.valueStream().map(Notation::showProduct).collect(joining(", "));
            case COMPANIES -> value.valueStream().map(Notation::showCompany).collect(joining("; "));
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
        // The comma would part the list, and leave the whole number as the value.
        if ((this == PAIRS || this == PRODUCTS) && DECIMAL_COMMA.matcher(text).find()) {
            throw Refusal.invalid(
                    "INVALID_NUMBER",
                    text,
                    "Write decimals with a point, such as 12.5. A comma parts the entries of this list.");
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
            case COMPANIES ->
                JSON.arrayNode().addAll(parts(text, ";").map(Notation::company).toList());
            case DELIVERABLE ->
                JSON.arrayNode()
                        .addAll(parts(text, "\\+")
                                .map(Notation::deliverablePart)
                                .toList());
        };
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split("[\\s,;]+", -1)).filter(word -> !word.isEmpty());
    }

    private static Stream<String> parts(String text, String separator) {
        return Stream.of(text.split(separator, -1))
                .map(part -> part.strip().replaceAll("\\s+", " "))
                .filter(part -> !part.isEmpty());
    }

    private static String showProduct(JsonNode product) {
        return product.path("code").asText()
                + (product.path("totalReturn").asBoolean() ? "=" + TOTAL_RETURN : "")
                + (product.hasNonNull("ratio") ? "=" + product.path("ratio").asText() : "");
    }

    private static JsonNode product(String word, JsonNode present) {
        List<String> parts = List.of(word.split("=", -1));
        ObjectNode product = JSON.objectNode().put("code", parts.get(0));
        present.valueStream()
                .filter(known -> known.path("code").asText().equalsIgnoreCase(parts.get(0)))
                .findFirst()
                .ifPresent(known -> known.properties().forEach(fact -> product.set(fact.getKey(), fact.getValue())));
        product.remove("ratio");
        if (product.path("totalReturn").asBoolean()) {
            product.put("totalReturn", false);
        }
        for (String part : parts.subList(1, parts.size())) {
            if (part.equalsIgnoreCase(TOTAL_RETURN)) {
                product.put("totalReturn", true);
            } else {
                product.put("ratio", part);
            }
        }
        return product;
    }

    private static String showCompany(JsonNode company) {
        return company.path("newShares").asText() + " for "
                + company.path("heldShares").asText()
                + (company.hasNonNull("isin") ? " " + company.path("isin").asText() : "")
                + (company.path("takenOut").asBoolean() ? " out" : "")
                + (company.hasNonNull("sharePrice") ? " at " + MONEY.show(company.path("sharePrice")) : "");
    }

    private static JsonNode company(String text) {
        Matcher company = COMPANY.matcher(text);
        if (!company.matches()) {
            throw Refusal.invalid(
                    "INVALID_COMPANY",
                    text,
                    "Write each company like 1 for 4 US:ABC, with semicolons between them. If the exchange takes one out of the basket by a ratio, add its price like this: out at USD 3.20.");
        }
        return JSON.objectNode()
                .put("newShares", company.group(1))
                .put("heldShares", company.group(2))
                .put("isin", company.group(3))
                .put("takenOut", company.group(4) != null)
                .set("sharePrice", company.group(5) == null ? JSON.nullNode() : money(company.group(5)));
    }

    private static JsonNode deliverablePart(String text) {
        String[] words = text.split(" ", -1);
        if (words.length != 2) {
            throw Refusal.invalid(
                    "INVALID_BASKET", text, "Write what one contract delivers like 100 SHLD + 30 LE + USD 2.36.");
        }
        return Character.isLetter(text.charAt(0))
                ? JSON.objectNode().set("cash", money(text))
                : JSON.objectNode().put("quantity", words[0]).put("symbol", words[1]);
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
