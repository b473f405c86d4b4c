package dev.exdate.persistence.load;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.SeriesRecord;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.persistence.sql.Sql;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Refuses a file without a date wherever it could undo or repeat an adjustment. Such a file stands for the present book. */
final class UndatedFiles {
    private static final String SAY_WHEN =
            " Give the file's date with asOf (--as-of), so that Exdate knows whether the file already shows the adjustment.";

    private static final String MULTIPLIES_POSITIONS = """
            (venue <> 'EUREX' and revision::json -> 'announcement' -> 'terms' ->> 'type' in ('SPLIT', 'BONUS_ISSUE')
              or (revision::json -> 'announcement' ->> 'positionFactor')::numeric > 1)
            and (revision::json -> 'announcement' ->> 'effectiveDate')::date <= current_date""";

    private final Sql sql;
    private final Tally tally;
    private final Map<String, Optional<String>> pending = new HashMap<>();

    UndatedFiles(Sql sql, Tally tally) {
        this.sql = sql;
        this.tally = tally;
    }

    static String wayOut(Object effective) {
        return "If the file already shows the adjustment, set asOf (--as-of) to " + effective
                + " or later. If the file is older, set it to the file's date.";
    }

    /** For a row that changes or removes a known contract. */
    void checkContract(SeriesHistory history, Contract known, @Nullable Contract stated, long line) {
        checkNotUndone(history, record -> true, List.of(line));
        if (stated != null
                && !(stated.size().equals(known.size())
                        && Decimals.same(stated.strike(), known.strike())
                        && stated.version() == known.version()
                        && Objects.equals(stated.basket(), known.basket()))) {
            pending(known, "true")
                    .ifPresent(action -> tally.refuse(
                            "MAY_BE_ADJUSTED",
                            "series_id",
                            line,
                            history.id(),
                            "This changes the size, strike, version or deliverable of "
                                    + Fault.shorten(history.id().value()) + ", which action " + action
                                    + " has yet to adjust." + SAY_WHEN));
        }
    }

    // From its effective date on, the exchange's own positions have been multiplied, booked here or not.
    void checkPositions(SeriesHistory history, List<Long> lines) {
        checkNotUndone(history, SeriesRecord::changesQuantities, lines);
        Optional.ofNullable(history.on(Moment.LATEST))
                .flatMap(contract -> pending(contract, MULTIPLIES_POSITIONS))
                .ifPresent(action -> lines.stream()
                        .filter(line -> line > 0)
                        .forEach(line -> tally.refuse(
                                "MAY_BE_ADJUSTED",
                                "series_id",
                                line,
                                history.id(),
                                "Action " + action + " has yet to multiply the positions in "
                                        + Fault.shorten(history.id().value()) + "." + SAY_WHEN)));
    }

    private void checkNotUndone(SeriesHistory history, Predicate<SeriesRecord> matters, List<Long> lines) {
        history.changes(Moment.LATEST).stream()
                .filter(matters)
                .map(record -> record.origin().day())
                .max(Comparator.naturalOrder())
                .ifPresent(effective -> lines.forEach(line -> tally.refuse(
                        "WOULD_UNDO_ADJUSTMENT",
                        "series_id",
                        line,
                        history.id(),
                        "This would undo the adjustment of "
                                + Fault.shorten(history.id().value()) + " that took effect on " + effective + ". "
                                + wayOut(effective))));
    }

    private Optional<String> pending(Contract contract, String condition) {
        return pending.computeIfAbsent(
                contract.underlying() + " " + contract.listing().venue(),
                share -> sql.first(
                        "select id::text from action where isin = ? and venue = ? and status in ('DRAFT', 'APPROVED', 'HELD', 'REVERSED') and "
                                + condition + " order by 1",
                        row -> row.getString(1),
                        contract.underlying(),
                        contract.listing().venue()));
    }
}
