package dev.exdate.application.statement;

import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.internal.statement.Assumed;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The defaults that stood in for what a statement does not say, each with the products that took it. */
public final class Defaults {
    private final Map<Assumed, Set<ProductCode>> used = new LinkedHashMap<>();

    /** The value if there is one; or else the default, which is noted. {@code text} has %s for the products. */
    <T> T or(@Nullable T value, T usual, ProductCode product, String text, String override) {
        if (value == null) {
            note(product, text, override);
        }
        return value != null ? value : usual;
    }

    void note(ProductCode product, String text, String override) {
        used.computeIfAbsent(new Assumed(text, override), assumed -> new TreeSet<>())
                .add(product);
    }

    public Stream<Assumed> assumptions() {
        return used.entrySet().stream()
                .map(entry -> new Assumed(
                        entry.getKey().text().replace("%s", Wording.some(entry.getValue())),
                        entry.getKey().override()));
    }
}
