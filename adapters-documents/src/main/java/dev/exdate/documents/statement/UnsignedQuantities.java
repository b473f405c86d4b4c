package dev.exdate.documents.statement;

import dev.exdate.domain.internal.statement.Shell;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.refusal.Fault;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A table whose quantities have no sign is all long, unless a column that is not read holds the short positions. */
final class UnsignedQuantities {
    private @Nullable Section section;
    private List<Integer> mayCountShorts = List.of();
    private @Nullable Fault hiddenSide;

    /** Takes a row that has no sign, and no column or title for its side. */
    void see(Cells cells) {
        Section table = cells.section;
        if (!table.equals(section)) {
            section = table;
            mayCountShorts = table.unused.stream()
                    .filter(index ->
                            Headings.sideCounted(table.headings.get(index)).equals(Optional.of(StatementColumn.SHORT)))
                    .toList();
        }
        for (int index : hiddenSide == null ? table.unused : List.<Integer>of()) {
            String text = cells.row.text(index);
            if (Words.saysShort(text)) {
                doubt(cells, index, "may say that the position is short", "");
            } else if (mayCountShorts.contains(index) && Titles.isFigure(text) && text.matches(".*[1-9].*")) {
                doubt(
                        cells,
                        index,
                        "may hold the short positions",
                        Fault.shorten(table.heading(StatementColumn.QUANTITY)) + "=long,");
            }
        }
    }

    /** For a file that turned out to have no negative quantity at all. */
    void report(ReadingNotes notes, String sheet) {
        if (hiddenSide != null) {
            notes.report(sheet, hiddenSide);
        } else if (section != null) {
            notes.assume(
                    "No quantity is negative and no column gives a side, so every position is taken as long.",
                    "--columns \"HEADING=side\", or \"HEADING=long,HEADING=short\" for two columns of quantities");
        }
    }

    private void doubt(Cells cells, int index, String what, String longs) {
        String heading = Fault.shorten(cells.section.headings.get(index));
        hiddenSide = new Fault(
                "SIDE_NOT_MAPPED",
                heading,
                cells.row.line(),
                cells.row.text(index),
                "No quantity has a sign, and this column " + what + ". If it does, add --columns "
                        + Shell.quote(longs + heading + (longs.isEmpty() ? "=side" : "=short")) + "; if not, --columns "
                        + Shell.quote(heading + "=ignore") + ".");
    }
}
