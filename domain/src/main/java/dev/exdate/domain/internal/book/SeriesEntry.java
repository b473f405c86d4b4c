package dev.exdate.domain.internal.book;

import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.plan.SeriesChange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one entry of a booking does to one series and its O-class series. The first has nothing to undo, a reversal makes nothing,
 * and late positions leave the changes as they were.
 *
 * @param earlier the positions to which {@code undone} had been applied
 * @param positions those to which {@code made} is applied
 */
public record SeriesEntry(
        SeriesId series, List<SeriesChange> undone, List<SeriesChange> made, List<Held> earlier, List<Held> positions) {
    private static final Held NOTHING = new Held("", 0, 0, Held.UNREPORTED);

    /** Takes one account's payment, with the net position after which it is due. */
    public interface Payments {
        void accept(String account, long net, BigDecimal amount);
    }

    /** Takes one account's positions before and after the entry, as they were on the last cum day. */
    public interface Accounts {
        void accept(String account, Held earlier, Held now);
    }

    public boolean changesTerms() {
        return !undone.equals(made);
    }

    public boolean isEmpty() {
        return !changesTerms()
                && earlier.size() == positions.size()
                && IntStream.range(0, earlier.size())
                        .allMatch(index -> earlier.get(index)
                                        .account()
                                        .equals(positions.get(index).account())
                                && earlier.get(index).sameQuantities(positions.get(index)));
    }

    public void eachAccount(Accounts accounts) {
        Held.pair(
                earlier,
                positions,
                (account, one, other) ->
                        accounts.accept(account, one == null ? NOTHING : one, other == null ? NOTHING : other));
    }

    /** The kinds of cash in which it can make a difference. */
    public List<CashDue> dues() {
        CashDue old = cash(undone);
        CashDue now = cash(made);
        if (old == null || now == null) {
            return old == null && now == null ? List.of() : List.of(old == null ? Objects.requireNonNull(now) : old);
        }
        return isOfKind(old, now) ? List.of(now) : List.of(old, now);
    }

    /** Each position's amount is rounded on its own, so a difference is that of two rounded amounts. */
    public void pay(CashDue kind, Payments payments) {
        CashDue old = isOfKind(cash(undone), kind) ? cash(undone) : null;
        CashDue now = isOfKind(cash(made), kind) ? cash(made) : null;

        eachAccount((account, was, is) -> {
            long net = is.longs() - is.shorts();

            BigDecimal due = now == null ? BigDecimal.ZERO : now.on(is.longs(), is.shorts());
            BigDecimal amount = old == null ? due : due.subtract(old.on(was.longs(), was.shorts()));
            if (old == null ? net != 0 : amount.signum() != 0) {
                payments.accept(account, net, amount);
            }
        });
    }

    /** The quantities that it changes on the ex day, in the series and then in its O-class series. */
    public void moves(Consumer<PositionChange> moves) {
        Stream.concat(made.stream(), undone.stream())
                .filter(change -> change.positionFactor() != 1 || change.twinOf() != null)
                .map(change -> change.after().seriesId())
                .distinct()
                .sorted()
                .forEach(target -> moves(target, moves));
    }

    private void moves(SeriesId target, Consumer<PositionChange> moves) {
        SeriesChange old = of(undone, target);
        SeriesChange now = of(made, target);
        boolean oClass = !target.equals(series);
        long unbooked = oClass ? 0 : 1;
        eachAccount((account, was, is) -> {
            Held from = old == null ? is : was;
            long before = old == null ? unbooked : old.positionFactor();
            long after = now == null ? unbooked : now.positionFactor();
            PositionChange move = new PositionChange(
                    account,
                    target,
                    from.longs() * before,
                    from.shorts() * before,
                    Math.multiplyExact(is.longs(), after),
                    Math.multiplyExact(is.shorts(), after));
            if (move.longBefore() != move.longAfter()
                    || move.shortBefore() != move.shortAfter()
                    || (!oClass && (old == null || now == null))) {
                moves.accept(move);
            }
        });
    }

    private static @Nullable SeriesChange of(List<SeriesChange> changes, SeriesId series) {
        return changes.stream()
                .filter(change -> change.after().seriesId().equals(series))
                .findFirst()
                .orElse(null);
    }

    // An O-class series pays nothing, and comes after its standard class.
    private static @Nullable CashDue cash(List<SeriesChange> changes) {
        return changes.isEmpty() ? null : changes.get(0).cash();
    }

    private static boolean isOfKind(@Nullable CashDue due, CashDue kind) {
        return due != null && due.kind() == kind.kind() && due.currency().equals(kind.currency());
    }

    /** The shares that these series are on, before and after. */
    public static Set<Isin> shares(List<SeriesChange> changes) {
        return changes.stream()
                .flatMap(change -> Stream.concat(Stream.ofNullable(change.before()), Stream.of(change.after())))
                .map(Contract::underlying)
                .collect(Collectors.toSet());
    }

    /** A plan's changes by the series whose positions they act on, each with its O-class series after it. */
    public static SortedMap<SeriesId, List<SeriesChange>> bySeries(List<SeriesChange> changes) {
        SortedMap<SeriesId, List<SeriesChange>> groups = new TreeMap<>();
        for (SeriesChange change : changes) {
            List<SeriesChange> group = groups.computeIfAbsent(change.source(), series -> new ArrayList<>(1));
            group.add(change.twinOf() == null ? 0 : group.size(), change);
        }
        return groups;
    }
}
