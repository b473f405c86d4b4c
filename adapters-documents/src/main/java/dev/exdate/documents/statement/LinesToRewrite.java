package dev.exdate.documents.statement;

import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.internal.statement.ReportedContract;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.regex.Pattern;

/** The lines of one file or sheet that must be written anew, in a few bytes each. */
final class LinesToRewrite {
    private static final int PAGE = 1 << 14;
    private static final Pattern HARMLESS = Pattern.compile(
            "[-+=\\s]++|=\"[^\"]*+\"|[-+][\\d.,]++(?:[Ee][-+]?\\d++| ?[A-Z]{3})|[-+][A-Z]{3} [\\d.,]++");

    /** The lines with a cell that a spreadsheet would run. */
    final BitSet formulas = new BitSet();

    private final BitSet positions = new BitSet();
    private final List<int[]> pages = new ArrayList<>();
    private int count;

    /** Whether a spreadsheet would run the cell. A signed number, a dash and {@code ="007"} are data. */
    static boolean isFormula(String cell) {
        char first = cell.isEmpty() ? ' ' : cell.charAt(0);
        if (first == '+' || first == '-') {
            return !Titles.isFigure(cell) && !HARMLESS.matcher(cell).matches();
        }
        return first == '@' || (first == '=' && !HARMLESS.matcher(cell).matches());
    }

    void see(Row row) {
        for (int index = 0; index < row.size(); index++) {
            String raw = row.raw(index);
            // All four signs come before the letters.
            if (!raw.isEmpty() && raw.charAt(0) <= '@' && isFormula(row.text(index))) {
                formulas.set(Math.toIntExact(row.line()));
            }
        }
    }

    /** Lines come in their order. */
    void add(long line, ReportedContract contract) {
        if (count % PAGE == 0) {
            pages.add(new int[PAGE]);
        }
        pages.get(count / PAGE)[count++ % PAGE] = contract.index();
        positions.set(Math.toIntExact(line));
    }

    /** Gives each line's contract, or -1. It must be asked about every marked line, in order. */
    LongToIntFunction replay() {
        int[] next = {0};
        return line -> positions.get((int) line) ? pages.get(next[0] / PAGE)[next[0]++ % PAGE] : -1;
    }
}
