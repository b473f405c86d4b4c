package dev.exdate.domain.internal.instruction;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.plan.SeriesChange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns what a plan does to one series into each position's trades and cash. */
public final class Instructions {
    private final InstructionIds ids;
    private final List<Leg> legs = new ArrayList<>();
    private final @Nullable Cash cash;

    private static final class Leg {
        final Trade.Leg common;
        final long factor;
        final byte[] seed;

        Leg(Trade.Leg common, long factor, byte[] seed) {
            this.common = common;
            this.factor = factor;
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
     * From the series' own change and its twin's.
     *
     * @param action the same for every booking of this event, since it goes into each instruction's id
     * @param settlement the series' last cum price; a future needs one
     */
    public Instructions(
            String action,
            LocalDate valueDate,
            List<SeriesChange> changes,
            @Nullable BigDecimal settlement,
            InstructionIds ids) {
        SeriesChange own = changes.stream()
                .filter(change -> change.twinOf() == null)
                .findFirst()
                .orElseThrow();
        Contract before = requireNonNull(own.before());
        CashDue due = own.cash();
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
        if (changes.size() > 1 || movesPositions(own)) {
            BigDecimal closing = before.listing().kind().isOption() ? BigDecimal.ZERO : requireNonNull(settlement);
            // The legs of a position change their ids together, so that none is dropped as a repeat without the others.
            String whole = before.seriesId()
                    + changes.stream()
                            .map(change -> "|" + terms(change.after()) + "|" + change.positionFactor() + "|"
                                    + plain(
                                            change.repriced()
                                                    ? requireNonNull(
                                                            change.after().referencePrice())
                                                    : closing))
                            .collect(Collectors.joining())
                    + "|" + terms(before) + "|" + plain(closing);
            add(whole, new Trade.Leg(action, Trade.Kind.CLOSE, before, closing), -1);
            for (SeriesChange change : changes) {
                if (change.positionFactor() > 0) {
                    BigDecimal opening =
                            change.repriced() ? requireNonNull(change.after().referencePrice()) : closing;
                    add(
                            whole,
                            new Trade.Leg(action, Trade.Kind.OPEN, change.after(), opening),
                            change.positionFactor());
                }
            }
        }
    }

    /** Whether the change alters anything that a back office keeps of a position. A status alone does not. */
    public static boolean movesPositions(SeriesChange change) {
        Contract old = change.before();
        return old == null
                || change.positionFactor() != 1
                || !terms(old).equals(terms(change.after()))
                || (change.repriced()
                        && !Decimals.same(
                                change.figures().settlement(), change.after().referencePrice()));
    }

    /** Long and short are never netted. */
    public void trades(String account, long longs, long shorts, Consumer<Trade> trades) {
        for (Leg leg : legs) {
            if (longs != 0) {
                trades.accept(trade(leg, account, longs));
            }
            if (shorts != 0) {
                trades.accept(trade(leg, account, -shorts));
            }
        }
    }

    public Optional<Payment> payment(String account, long longs, long shorts) {
        BigDecimal amount = cash == null ? BigDecimal.ZERO : cash.due.on(longs, shorts);
        if (cash == null || amount.signum() == 0) {
            return Optional.empty();
        }
        String id = ids.of(
                cash.seed,
                account,
                longs - shorts,
                amount.movePointRight(amount.scale()).longValue());
        return Optional.of(new Payment(id, account, amount, longs - shorts, cash.cause));
    }

    private Trade trade(Leg leg, String account, long held) {
        long quantity = Math.multiplyExact(held, leg.factor);
        return new Trade(ids.of(leg.seed, account, quantity, 0), account, quantity, leg.common);
    }

    // The old series is part of the id, since two strikes can land on one.
    private void add(String whole, Trade.Leg leg, long factor) {
        legs.add(new Leg(leg, factor, ids.seed(leg.action(), whole, leg.kind().name(), terms(leg.contract()))));
    }

    private static String terms(Contract contract) {
        return contract.key().asId() + "|" + plain(contract.size().shares()) + "|" + contract.underlying() + "|"
                + contract.deliverable() + "|" + contract.listing().currency();
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
