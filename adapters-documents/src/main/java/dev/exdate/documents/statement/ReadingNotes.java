package dev.exdate.documents.statement;

import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.ColumnMapping;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.internal.statement.StatementSummary;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What one reading of a statement counts, assumes and finds wrong. */
final class ReadingNotes {
    private static final int MOST_LINES_NAMED = 5;
    private static final int MOST_DATES = 40;

    final RowFaults faults = new RowFaults();
    final Set<Assumed> assumptions = new LinkedHashSet<>();
    final Set<LocalDate> dates = new TreeSet<>();
    final List<Section> sections = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final ColumnGuess guess;

    @Nullable
    LocalDate stated;

    long otherRows;
    long passedLines;

    private final List<String> elsewhere = new ArrayList<>();
    private long elsewhereCount;
    private long doubts;

    ReadingNotes(ColumnGuess guess) {
        this.guess = guess;
    }

    void assume(String text, String override) {
        assumptions.add(new Assumed(text, override));
    }

    void date(LocalDate date) {
        if (dates.size() < MOST_DATES) {
            dates.add(date);
        }
    }

    void use(Section section) {
        if (sections.stream().noneMatch(known -> known.headings.equals(section.headings))) {
            sections.add(section);
            assumptions.addAll(section.assumptions);
        }
    }

    /** A line that names the share, and was passed over for where it stands. */
    void mentionedElsewhere(long line) {
        if (elsewhereCount++ < MOST_LINES_NAMED) {
            elsewhere.add(String.valueOf(line));
        }
    }

    /** A line that was read in one of two ways; the first few are reported. */
    void doubt(long line, String text) {
        if (doubts++ < MOST_LINES_NAMED) {
            warnings.add("Line " + line + " " + text);
        }
    }

    void refuseIfAny() {
        List<Fault> listed = faults.list();
        if (!listed.isEmpty()) {
            String count =
                    listed.size() == 1 ? "One row" : (faults.isFull() ? "At least " : "") + listed.size() + " rows";
            boolean byHeader = listed.stream().anyMatch(fault -> fault.code().equals(Scan.MISSING_COLUMN));
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    count + " cannot be read, so the file was not taken.\n  "
                            + listed.get(0).describe() + (byHeader ? "\n" + guess.advice() : ""),
                    listed);
        }
    }

    StatementSummary summary(FileFormat format, List<String> otherProducts) {
        Map<String, StatementColumn> used = new LinkedHashMap<>();
        Set<String> unused = new LinkedHashSet<>();
        for (Section section : sections) {
            section.mapping().forEach((heading, column) -> {
                if (column == StatementColumn.IGNORE || !used.containsValue(column)) {
                    used.put(heading, column);
                }
            });
            section.unused.forEach(index -> unused.add(section.headings.get(index)));
        }
        List<String> all = new ArrayList<>(warnings);
        if (!elsewhere.isEmpty()) {
            all.add(
                    "The notice's share is also named in a total or in a section that does not list open positions: line "
                            + String.join(", ", elsewhere)
                            + (elsewhereCount > elsewhere.size()
                                    ? " and " + (elsewhereCount - elsewhere.size()) + " more"
                                    : "")
                            + ". Those lines were passed over. Check that they are not positions.");
        }
        return new StatementSummary(
                format,
                otherRows,
                passedLines,
                stated != null ? Set.of(stated) : dates,
                otherProducts,
                new StatementSummary.Columns(new ColumnMapping(used), List.copyOf(unused), guess.mapping()),
                List.copyOf(assumptions),
                all);
    }

    void report(String sheet, Fault fault) {
        faults.add(
                sheet.isEmpty()
                        ? fault
                        : new Fault(
                                fault.code(),
                                "sheet " + Fault.shorten(sheet) + (fault.field() == null ? "" : ", " + fault.field()),
                                fault.line(),
                                fault.value(),
                                fault.message()));
    }
}
