package dev.exdate.domain.internal.book;

import dev.exdate.domain.Given;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.market.Venue;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Rows of a series' journal, in March 2026. A row's cause gives its place in the order of arrival. */
final class Records {
    static final Contract CALL = Given.series(Venue.EUREX, ContractKind.OPTION, "RWC-C50", "50");
    /** The call after a two-for-one split. */
    static final Contract HALVED = CALL.withFigures(ContractSize.parse("200"), Given.d("25"), 1, null);

    private static final UUID ACTION = new UUID(0, 1);

    private Records() {}

    static LocalDate day(int ofMarch) {
        return LocalDate.of(2026, 3, ofMarch);
    }

    static Moment close(int ofMarch) {
        return Moment.closeOf(day(ofMarch));
    }

    static SeriesHistory history(SeriesRecord... records) {
        return new SeriesHistory(records[0].contract().seriesId(), List.of(records));
    }

    static SeriesRecord file(long cause, int day, Contract contract, ContractFact.Part... unstated) {
        return statement(cause, "", day, contract, unstated);
    }

    static SeriesRecord statement(
            long cause, String source, int day, Contract contract, ContractFact.Part... unstated) {
        return new SeriesRecord(
                imported(cause, source, day, true), new ContractFact(contract, Set.of(unstated), 2), false, null);
    }

    /** A whole file of that day which no longer lists the series. */
    static SeriesRecord lacking(long cause, int day, Contract contract) {
        return new SeriesRecord(imported(cause, "", day, true), fact(contract), true, null);
    }

    static SeriesRecord undated(long cause, int cameOn, Contract contract) {
        return new SeriesRecord(imported(cause, "", cameOn, false), fact(contract), false, null);
    }

    static SeriesRecord booking(long cause, int exDay, Contract before, Contract after) {
        return entry(cause, cause, exDay, after, new SeriesRecord.Effect(before, null, 1, after.size(), false, null));
    }

    static SeriesRecord entry(long cause, long booking, int exDay, Contract after, SeriesRecord.Effect effect) {
        return new SeriesRecord(booked(cause, Cause.Kind.BOOKING, booking, exDay), fact(after), false, effect);
    }

    static SeriesRecord reversal(long cause, SeriesRecord booking) {
        Contract before = booking.effect().before();
        return new SeriesRecord(
                booked(
                        cause,
                        Cause.Kind.REVERSAL,
                        booking.cause(),
                        booking.origin().day().getDayOfMonth()),
                fact(before == null ? booking.contract() : before),
                true,
                new SeriesRecord.Effect(booking.contract(), null, 1, null, before == null, null));
    }

    static SeriesRecord retirement(long cause, int day, Contract contract, ContractStatus status) {
        return new SeriesRecord(
                new Origin(
                        new Cause(cause, Cause.Kind.RETIREMENT, null, day(day), null, false, Given.MAKER),
                        cause,
                        "",
                        null,
                        true,
                        false),
                fact(contract.withStatus(status)),
                false,
                new SeriesRecord.Effect(contract, null, 1, null, false, null));
    }

    /** Size and strike, such as {@code 100 x 50}. */
    static String terms(Contract contract) {
        return contract == null ? "none" : contract.size() + " x " + contract.strike();
    }

    static Contract sized(String size) {
        return CALL.withSize(ContractSize.parse(size));
    }

    private static ContractFact fact(Contract contract) {
        return new ContractFact(contract, Set.of(), 2);
    }

    private static Origin imported(long cause, String source, int day, boolean dated) {
        return new Origin(
                new Cause(cause, Cause.Kind.IMPORT, null, day(day), null, false, Given.MAKER),
                cause,
                source,
                "file.csv",
                dated,
                !dated);
    }

    private static Origin booked(long cause, Cause.Kind kind, long booking, int exDay) {
        return new Origin(
                new Cause(cause, kind, ACTION, day(exDay), Ratio.parse("0.5"), false, Given.MAKER),
                booking,
                "",
                null,
                true,
                false);
    }
}
