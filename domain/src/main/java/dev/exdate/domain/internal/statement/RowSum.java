package dev.exdate.domain.internal.statement;

import dev.exdate.domain.internal.book.PositionRows;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of one position in a statement. Those of its lots count only if it has no others. */
public final class RowSum {
    private final Repeats repeats;
    private final PositionRows.Row first;
    private @Nullable Map<Long, Long> lines;
    private long longs;
    private long shorts;
    private long addedLine;

    public RowSum(PositionRows.Row first, Repeats repeats) {
        this.repeats = repeats;
        this.first = first;
        longs = first.longs();
        shorts = first.shorts();
    }

    public RowSum add(PositionRows.Row row) {
        if (row.lot() != first.lot()) {
            return row.lot() ? this : new RowSum(row, repeats);
        }
        if (lines == null) {
            lines = new HashMap<>(Map.of(first.fingerprint(), first.line()));
        }
        Long sameAs = row.lot() ? null : lines.putIfAbsent(row.fingerprint(), row.line());
        if (sameAs != null && repeats == Repeats.REFUSE) {
            throw Refusal.of(
                    Refusal.Kind.INVALID,
                    Fault.of(
                                    "REPEATED_ROW",
                                    "This row is the same as line " + sameAs
                                            + " in every cell, so the file was not taken. If they are two positions, add --repeats add. If one is a copy, add --repeats once.")
                            .onLine(row.line()));
        }
        if (sameAs == null || repeats == Repeats.ADD) {
            addedLine =
                    addedLine == 0 && !row.lot() && ((longs > 0 && row.longs() > 0) || (shorts > 0 && row.shorts() > 0))
                            ? row.line()
                            : addedLine;
            longs = Math.addExact(longs, row.longs());
            shorts = Math.addExact(shorts, row.shorts());
        }
        return this;
    }

    public PositionRows.Row total() {
        return new PositionRows.Row(first.name(), first.account(), longs, shorts, first.line(), false, 0);
    }

    /** What was assumed, if two rows were of one side. */
    public Optional<Assumed> assumed() {
        return addedLine == 0
                ? Optional.empty()
                : Optional.of(new Assumed(
                        "Rows of one account, contract and side are added up, as lines " + first.line() + " and "
                                + addedLine + " are.",
                        "--columns \"HEADING=account\", for a column that tells them apart"));
    }
}
