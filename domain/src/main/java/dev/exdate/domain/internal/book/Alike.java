package dev.exdate.domain.internal.book;

import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.plan.SeriesChange;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares by value, so that 45.00 and 45 are alike. */
public final class Alike {
    private Alike() {}

    /** What an adjustment can change, and a back office keeps. */
    public static boolean terms(Contract one, Contract other) {
        return one.product().equals(other.product())
                && one.underlying().equals(other.underlying())
                && Decimals.same(one.strike(), other.strike())
                && one.version() == other.version()
                && one.size().equals(other.size())
                && Objects.equals(one.basket(), other.basket());
    }

    public static boolean contracts(@Nullable Contract one, @Nullable Contract other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        return terms(one, other)
                && one.listing().equals(other.listing())
                && one.status() == other.status()
                && Decimals.same(one.referencePrice(), other.referencePrice())
                && one.oClass() == other.oClass();
    }

    /** Whether two plans do the same to a series and its O-class series. */
    public static boolean results(List<SeriesChange> one, List<SeriesChange> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(index -> result(one.get(index), other.get(index)));
    }

    /** Whether two changes start from the same terms and price. A price that the first lacked does not count. */
    static boolean inputs(SeriesChange booked, SeriesChange planned) {
        Contract one = Objects.requireNonNull(booked.before());
        Contract other = Objects.requireNonNull(planned.before());
        return terms(one, other)
                && one.listing().equals(other.listing())
                && (booked.figures().settlement() == null
                        || Decimals.same(
                                booked.figures().settlement(), planned.figures().settlement()))
                && Decimals.same(booked.figures().fairValue(), planned.figures().fairValue())
                // These rest on figures beyond the series and the share's ratio.
                && (booked.figures().settlement() == null
                        || Decimals.same(
                                booked.figures().ratio(), planned.figures().ratio()))
                && Objects.equals(booked.figures().wholeLot(), planned.figures().wholeLot())
                && Objects.equals(booked.after().basket(), planned.after().basket());
    }

    private static boolean result(SeriesChange one, SeriesChange other) {
        Contract before = one.before();
        Contract otherBefore = other.before();
        CashDue cash = one.cash();
        CashDue otherCash = other.cash();
        return ((before == null || otherBefore == null)
                        ? (before == null && otherBefore == null)
                        : terms(before, otherBefore))
                && terms(one.after(), other.after())
                && one.after().status() == other.after().status()
                && one.after().listing().expiry().equals(other.after().listing().expiry())
                && one.positionFactor() == other.positionFactor()
                && one.cancelsOrders() == other.cancelsOrders()
                && one.repriced() == other.repriced()
                && (!one.repriced()
                        || (Decimals.same(
                                        one.after().referencePrice(),
                                        other.after().referencePrice())
                                && Decimals.same(
                                        one.figures().settlement(),
                                        other.figures().settlement())))
                && ((cash == null || otherCash == null)
                        ? (cash == null && otherCash == null)
                        : (cash.kind() == otherCash.kind()
                                && cash.currency().equals(otherCash.currency())
                                && Decimals.same(cash.perLong(), otherCash.perLong())));
    }
}
