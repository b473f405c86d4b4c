package dev.exdate.domain.contract;

import static java.util.stream.Collectors.joining;

import dev.exdate.domain.market.Isin;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Shares delivered together: SNAM's after 2016 was {@code 1 IT0003153415 + 0.2 IT0005211237}. */
public record Basket(List<Component> components) {
    /** So many of one share. */
    public record Component(Isin isin, BigDecimal weight) {
        public Component {
            weight = Decimals.bounded(Decimals.positive(weight).stripTrailingZeros());
        }
    }

    public Basket {
        Map<Isin, BigDecimal> weights = new LinkedHashMap<>();
        components.forEach(part -> weights.merge(part.isin(), part.weight(), BigDecimal::add));
        components = weights.entrySet().stream()
                .map(part -> new Component(part.getKey(), part.getValue()))
                .toList();
    }

    public static Basket of(Isin share) {
        return new Basket(List.of(new Component(share, BigDecimal.ONE)));
    }

    /** Reads what {@link #toString} writes. */
    public static Basket parse(String text) {
        List<Component> parts = new ArrayList<>();
        for (String part : text.split("\\+", -1)) {
            String[] words = part.strip().split("\\s+", -1);
            if (words.length != 2) {
                throw Refusal.invalid(
                        "INVALID_BASKET",
                        text,
                        "This is not a basket. Write it like 1 IT0003153415 + 0.2 IT0005211237.");
            }
            parts.add(new Component(Isin.parse(words[1]), Decimals.parse(words[0])));
        }
        return new Basket(parts);
    }

    /** The basket in which each component that is one of these shares has given way to its replacements. */
    public Basket replacing(Set<Isin> shares, Function<Component, List<Component>> replacements) {
        return new Basket(components.stream()
                .flatMap(part -> shares.contains(part.isin()) ? replacements.apply(part).stream() : Stream.of(part))
                .toList());
    }

    /** The sum of the parts, each at the price that {@code close} gives for it. */
    public BigDecimal value(Function<Isin, BigDecimal> close) {
        return components.stream()
                .map(part -> part.weight().multiply(close.apply(part.isin())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Override
    public String toString() {
        return components.stream()
                .map(part -> part.weight().toPlainString() + " " + part.isin())
                .collect(joining(" + "));
    }
}
