package dev.exdate.domain.internal.instruction;

import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.internal.book.Alike;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.plan.SeriesChange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns what a plan does to one series into each position's trades and cash. */
public final class Instructions {
    private final InstructionIds ids;
    private final List<Leg> legs = new ArrayList<>();
    private final @Nullable Cash cash;

    private static final class Leg {
        final Trade.Leg forward;
        final Trade.Leg backward;
        final byte[] seed;
        long earlierFactor;
        long factor;

        Leg(Trade.Leg leg, byte[] seed) {
            this.forward = leg;
            this.backward = new Trade.Leg(
                    leg.action(),
                    leg.kind() == Trade.Kind.OPEN ? Trade.Kind.CLOSE : Trade.Kind.OPEN,
                    leg.contract(),
                    leg.price());
            this.seed = seed;
        }
    }

    private static final class Cash {
        final Payment.Cause cause;
        final CashDue due;
        final byte[] seed;

        Cash(Payment.Cause cause, CashDue due, byte[] seed) {
            this.cause = cause;
            this.due = due;
            this.seed = seed;
        }
    }

    /**
     * From the series' own change and then that of its O-class series.
     *
     * @param action the same for every booking of this event, since it goes into each instruction's id
     * @param settlement the series' last cum price
     */
    public Instructions(
            String action,
            LocalDate valueDate,
            List<SeriesChange> changes,
            @Nullable BigDecimal settlement,
            InstructionIds ids) {
        Contract before = Objects.requireNonNull(changes.get(0).before());
        CashDue due = changes.get(0).cash();
        this.ids = ids;
        this.cash = due == null
                ? null
                : new Cash(
                        new Payment.Cause(action, due.kind(), due.currency(), valueDate, before),
                        due,
                        ids.seed(
                                action,
                                before.seriesId().value(),
                                due.kind().name(),
                                due.currency().code()));
        add(action + "|" + before.seriesId(), List.of(), Legs.of(action, changes, settlement));
    }

    /** The trades of one entry of a booking: what it makes, less what it undoes. Its cash is in the ledger. */
    public Instructions(String action, long entry, SeriesEntry series, InstructionIds ids) {
        this.ids = ids;
        this.cash = null;
        add(action + "|" + entry + "|" + series.series(), legs(action, series.undone()), legs(action, series.made()));
    }

    /** Whether the change alters anything that a back office keeps of a position. A status alone does not. */
    public static boolean movesPositions(SeriesChange change) {
        Contract old = change.before();
        return old == null
                || change.positionFactor() != 1
                || !Alike.terms(old, change.after())
                || (change.repriced()
                        && !Decimals.same(
                                change.figures().settlement(), change.after().referencePrice()));
    }

    public void trades(String account, long longs, long shorts, Consumer<Trade> trades) {
        Held held = new Held(account, longs, shorts, Held.UNREPORTED);
        trades(account, held, held, trades);
    }

    /** Long and short are never netted. */
    public void trades(String account, Held earlier, Held now, Consumer<Trade> trades) {
        for (Leg leg : legs) {
            trade(
                    leg,
                    account,
                    1,
                    Math.multiplyExact(earlier.longs(), leg.earlierFactor),
                    Math.multiplyExact(now.longs(), leg.factor),
                    trades);
            trade(
                    leg,
                    account,
                    -1,
                    Math.multiplyExact(earlier.shorts(), leg.earlierFactor),
                    Math.multiplyExact(now.shorts(), leg.factor),
                    trades);
        }
    }

    public Optional<Payment> payment(String account, long longs, long shorts) {
        BigDecimal amount = cash == null ? BigDecimal.ZERO : cash.due.on(longs, shorts);
        if (cash == null || amount.signum() == 0) {
            return Optional.empty();
        }
        return Optional.of(new Payment(
                ids.of(
                        cash.seed,
                        account,
                        longs - shorts,
                        amount.movePointRight(amount.scale()).longValue()),
                account,
                amount,
                longs - shorts,
                cash.cause));
    }

    // Less of an opening is a closing, so that a book with gross positions ends right too.
    private void trade(Leg leg, String account, int side, long earlier, long now, Consumer<Trade> trades) {
        long quantity = side * (now - earlier);
        if (quantity != 0) {
            trades.accept(new Trade(
                    ids.of(leg.seed, account, quantity, side),
                    account,
                    quantity,
                    Math.abs(now) > Math.abs(earlier) ? leg.forward : leg.backward));
        }
    }

    // The legs of a position change their ids together, so that none is dropped as a repeat without the others. The old
    // series is part of the id, since two strikes can land on one.
    private void add(String series, List<Legs.Unit> undone, List<Legs.Unit> made) {
        String whole = series
                + made.stream()
                        .map(unit -> "|" + unit.identity() + "|" + unit.factor())
                        .collect(Collectors.joining());
        Map<String, Leg> byIdentity = new LinkedHashMap<>();
        Function<Legs.Unit, Leg> legOf = unit ->
                byIdentity.computeIfAbsent(unit.identity(), identity -> new Leg(unit.leg(), ids.seed(whole, identity)));
        undone.forEach(unit -> legOf.apply(unit).earlierFactor = unit.factor());
        made.forEach(unit -> legOf.apply(unit).factor = unit.factor());
        legs.addAll(byIdentity.values());
    }

    private static List<Legs.Unit> legs(String action, List<SeriesChange> changes) {
        return Legs.of(
                action,
                changes,
                changes.isEmpty() ? null : changes.get(0).figures().settlement());
    }
}
