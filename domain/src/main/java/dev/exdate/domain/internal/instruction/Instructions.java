package dev.exdate.domain.internal.instruction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.plan.SeriesChange;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns what a plan does to one series into each position's trades and cash. One thread uses it. */
public final class Instructions {
    private static final int ID_BYTES = 12;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final String action;
    private final LocalDate valueDate;
    private final Contract before;
    private final @Nullable CashDue cash;
    private final List<Leg> legs = new ArrayList<>();
    private final MessageDigest digest;

    private record Leg(Trade.Leg kind, Contract contract, long factor, BigDecimal price, String seed) {}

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
            MessageDigest digest) {
        SeriesChange own = changes.stream()
                .filter(change -> change.twinOf() == null)
                .findFirst()
                .orElseThrow();
        this.action = action;
        this.valueDate = valueDate;
        this.before = requireNonNull(own.before());
        this.cash = own.cash();
        this.digest = digest;
        if (changes.size() > 1 || movesPositions(own)) {
            BigDecimal closing = before.listing().kind().isOption() ? BigDecimal.ZERO : requireNonNull(settlement);
            add(Trade.Leg.CLOSE, before, -1, closing);
            for (SeriesChange change : changes) {
                if (change.positionFactor() > 0) {
                    add(
                            Trade.Leg.OPEN,
                            change.after(),
                            change.positionFactor(),
                            change.repriced() ? requireNonNull(change.after().referencePrice()) : closing);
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
        BigDecimal amount = cash == null ? BigDecimal.ZERO : cash.on(longs, shorts);
        if (cash == null || amount.signum() == 0) {
            return Optional.empty();
        }
        Money money = new Money(amount, cash.currency());
        String id = id(
                String.join("|", action, before.seriesId().value(), cash.kind().name(), money.toString()),
                account,
                longs - shorts);
        return Optional.of(new Payment(id, action, account, cash.kind(), money, valueDate, before, longs - shorts));
    }

    private Trade trade(Leg leg, String account, long held) {
        long quantity = Math.multiplyExact(held, leg.factor());
        return new Trade(
                id(leg.seed(), account, quantity), action, account, leg.kind(), leg.contract(), quantity, leg.price());
    }

    // The old series is part of the id, since two strikes can land on one.
    private void add(Trade.Leg kind, Contract contract, long factor, BigDecimal price) {
        String seed = String.join("|", action, before.seriesId().value(), kind.name(), terms(contract), plain(price));
        legs.add(new Leg(
                kind, contract, factor, price, HEX.formatHex(digest.digest(seed.getBytes(UTF_8)), 0, ID_BYTES)));
    }

    // All that an instruction says goes in, so that a corrected one is never dropped as a repeat. The letter keeps a
    // spreadsheet from reading a number.
    private String id(String seed, String account, long quantity) {
        return "X" + HEX.formatHex(digest.digest((seed + '|' + quantity + '|' + account).getBytes(UTF_8)), 0, ID_BYTES);
    }

    private static String terms(Contract contract) {
        return contract.key().asId() + "|" + plain(contract.size().shares()) + "|" + contract.underlying() + "|"
                + contract.deliverable() + "|" + contract.listing().currency();
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
