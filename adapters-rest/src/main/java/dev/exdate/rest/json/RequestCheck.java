package dev.exdate.rest.json;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.databind.ser.BeanSerializer;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.terms.TermsFields;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a request field by field. Jackson and the records stop at their first fault, and this finds the others. It
 * runs only after one of them has refused, so a sound request does not pay for it.
 */
final class RequestCheck {
    private static final Map<Class<?>, List<String>> REQUIRED = Map.of(
            CalculationJson.class,
            List.of("venue", "effectiveDate", "currency"),
            CalculationJson.SeriesJson.class,
            List.of("id", "kind", "contractSize"),
            EventJson.class,
            List.of("venue"),
            RunRequest.class,
            List.of("businessDate"));

    private static final Map<Class<?>, JsonNode> STAND_INS = Map.of(
            BigDecimal.class,
            IntNode.valueOf(2),
            Integer.class,
            IntNode.valueOf(2),
            ContractSize.class,
            IntNode.valueOf(2),
            String.class,
            TextNode.valueOf("X"),
            Currency.class,
            TextNode.valueOf("EUR"),
            Money.class,
            ApiJson.object().put("amount", 2).put("currency", "EUR"));
    /** These say something of one field alone, so a stand-in for another cannot have caused them. */
    private static final Set<String> OF_ONE_FIELD = Set.of("REQUIRED", "NOT_POSITIVE", "NEGATIVE", "NOT_OF_THIS_TYPE");

    private final ObjectMapper mapper;
    private final boolean toUse;
    private final Faults faults = new Faults();
    private final Map<JavaType, Map<String, JavaType>> fieldsByType = new HashMap<>();

    /** With {@code toUse}, the request must also be complete and make sense; without, it must only be readable. */
    RequestCheck(ObjectMapper mapper, boolean toUse) {
        this.mapper = mapper;
        this.toUse = toUse;
    }

    /** The faults of a request. Its fields get their released names, and those that cannot be read are taken out. */
    Faults of(JsonNode request, Class<?> type) {
        check(request, mapper.constructType(type), "");
        return faults;
    }

    private boolean check(JsonNode value, JavaType type, String path) {
        if (value instanceof ObjectNode object && !fields(type).isEmpty()) {
            checkFields(object, type, path);
            boolean readable = read(object, type, path);
            if (toUse) {
                findFurther(object.deepCopy(), type, path);
            }
            return readable;
        } else if (value instanceof ArrayNode list && type.isCollectionLikeType()) {
            for (int i = 0; i < list.size() && !faults.isFull(); i++) {
                if (!check(list.get(i), type.getContentType(), path + "[" + i + "]")) {
                    list.setNull(i);
                }
            }
            return true;
        } else if (value instanceof ObjectNode map && type.isMapLikeType()) {
            map.properties()
                    .removeIf(entry -> faults.isFull()
                            || !read(ApiJson.object().set(entry.getKey(), entry.getValue()), type, path));
            return true;
        }
        return read(value, type, path);
    }

    private void checkFields(ObjectNode object, JavaType type, String path) {
        Map<String, JavaType> fields = fields(type);
        Map<String, String> aliases = Aliases.inRequest(type.getRawClass());
        Map<String, String> asGiven = new HashMap<>();
        aliases.forEach((released, name) -> {
            JsonNode value = object.remove(name);
            if (value != null && !value.isNull()) {
                if (object.hasNonNull(released)) {
                    add(path, Aliases.givenTwice(released, name));
                }
                object.set(released, value);
                asGiven.put(released, name);
            }
        });
        List<String> known = fields.keySet().stream()
                .map(name -> aliases.getOrDefault(name, name))
                .toList();
        List<String> missing = REQUIRED.getOrDefault(type.getRawClass(), List.of()).stream()
                .filter(name -> toUse && !object.hasNonNull(name))
                .toList();
        object.properties().removeIf(field -> {
            JavaType wanted = fields.get(field.getKey());
            if (wanted == null && !faults.isFull()) {
                add(path, UnknownName.fault("field", field.getKey(), known));
            }
            return wanted == null
                    || !check(
                            field.getValue(),
                            wanted,
                            (path.isEmpty() ? "" : path + ".") + asGiven.getOrDefault(field.getKey(), field.getKey()));
        });
        missing.forEach(name -> at(path, () -> Refusal.required(name, null)));
    }

    /** Puts a sound value in place of each figure that is refused, to hear what the record says of the next. */
    private void findFurther(ObjectNode trial, JavaType type, String path) {
        Map<String, JavaType> untried = new HashMap<>(fields(type));
        Fault fault = firstFault(trial, type);
        while (fault != null && OF_ONE_FIELD.contains(fault.code()) && !faults.isFull()) {
            add(path, fault);
            String field = String.valueOf(fault.field());
            JavaType wanted = untried.remove(field);
            if (wanted == null) {
                return;
            }
            trial.set(field, fault.code().equals("NOT_OF_THIS_TYPE") ? null : STAND_INS.get(wanted.getRawClass()));
            fault = firstFault(trial, type);
        }
    }

    private @Nullable Fault firstFault(ObjectNode trial, JavaType type) {
        try {
            use(mapper.treeToValue(trial, type));
            return null;
        } catch (IOException failure) {
            return JsonFaults.refusal(failure, "").faults().get(0);
        } catch (Refusal refusal) {
            return refusal.faults().get(0);
        }
    }

    /** Whether the value can be read as that type. */
    private boolean read(JsonNode value, JavaType type, String path) {
        try {
            Object read = mapper.treeToValue(value, type);
            if (toUse && read != null) {
                at(path, () -> use(read));
            }
            return true;
        } catch (IOException failure) {
            JsonFaults.refusal(failure, path).faults().forEach(faults::add);
        } catch (Refusal refusal) {
            refusal.faults().forEach(fault -> add(path, fault));
        }
        return false;
    }

    /** Each part is converted by itself, so that a fault in one hides none in another. */
    private static void use(Object part) {
        if (part instanceof TermsFields terms) {
            terms.toTerms();
        } else if (part instanceof CalculationJson.SeriesJson series) {
            // The venue only says whose tickers a deliverable has, which makes no difference to its faults.

            series.toSeries(Venue.OCC, null);
        } else if (part instanceof EventJson.Product product) {
            product.toProduct();
        }
    }

    private void at(String path, Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            refusal.faults().forEach(fault -> add(path, fault));
        }
    }

    private void add(String path, Fault fault) {
        faults.add(path.isEmpty() ? fault : fault.under(path));
    }

    /** The fields of a type that JSON has as an object, and none for any other. */
    private Map<String, JavaType> fields(JavaType type) {
        return fieldsByType.computeIfAbsent(type, any -> {
            Map<String, JavaType> fields = new HashMap<>();
            try {
                if (mapper.getSerializerProviderInstance().findValueSerializer(type) instanceof BeanSerializer) {
                    mapper.getDeserializationConfig().introspect(type).findProperties().stream()
                            .filter(field -> field.hasConstructorParameter())
                            .forEach(field -> fields.put(field.getName(), field.getPrimaryType()));
                }
            } catch (JsonMappingException unwritable) {
                throw new UncheckedIOException(unwritable);
            }
            return fields;
        });
    }
}
