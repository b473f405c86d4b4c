package dev.exdate.domain.internal.instruction;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.plan.SeriesChange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The legs that take one long contract of a series from its old terms to its new ones. */
final class Legs {
    /** A leg, with the contracts that it buys for each one held. */
    record Unit(Trade.Leg leg, long factor, String identity) {}

    private Legs() {}

    /** None if nothing changes, or if a future's new price has to wait for its old one. */
    static List<Unit> of(String action, List<SeriesChange> changes, @Nullable BigDecimal settlement) {
        if (changes.isEmpty() || (changes.size() == 1 && !Instructions.movesPositions(changes.get(0)))) {
            return List.of();
        }
        SeriesChange own = changes.get(0);
        Contract before = Objects.requireNonNull(own.before());
        BigDecimal closing = before.listing().kind().isOption() ? BigDecimal.ZERO : settlement;
        if (closing == null && own.figures().wholeLot() != null) {
            return List.of();
        }
        List<Unit> units = new ArrayList<>(List.of(unit(new Trade.Leg(action, Trade.Kind.CLOSE, before, closing), -1)));
        for (SeriesChange change : changes) {
            if (change.positionFactor() > 0) {
                units.add(unit(
                        new Trade.Leg(
                                action,
                                Trade.Kind.OPEN,
                                change.after(),
                                change.repriced() ? change.after().referencePrice() : closing),
                        change.positionFactor()));
            }
        }
        return units;
    }

    static String terms(Contract contract) {
        return contract.key().asId() + "|" + plain(contract.size().shares()) + "|" + contract.underlying() + "|"
                + contract.deliverable() + "|" + contract.listing().currency();
    }

    private static Unit unit(Trade.Leg leg, long factor) {
        return new Unit(leg, factor, leg.kind() + "|" + terms(leg.contract()) + "|" + plain(leg.price()));
    }

    private static String plain(@Nullable BigDecimal number) {
        return number == null ? "" : number.stripTrailingZeros().toPlainString();
    }
}
