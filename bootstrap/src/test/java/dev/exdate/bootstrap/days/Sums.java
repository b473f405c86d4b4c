package dev.exdate.bootstrap.days;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Totals by name, without those that come to nothing. */
final class Sums {
    private final Map<String, BigDecimal> totals = new TreeMap<>();

    void add(String name, BigDecimal amount) {
        totals.merge(name, amount, BigDecimal::add);
    }

    List<String> lines() {
        return totals.entrySet().stream()
                .filter(total -> total.getValue().signum() != 0)
                .map(total -> total.getKey() + ": " + Model.plain(total.getValue()))
                .toList();
    }
}
