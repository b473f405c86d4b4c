package dev.exdate.domain.book;

import static java.util.Comparator.comparing;

import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects a file's bad rows, so that one refusal can list them all. */
public final class RowFaults {
    /** Past this many the file is plainly the wrong one, and reading it stops. */
    public static final int MOST_LISTED = 10_000;

    private final List<Fault> faults = new ArrayList<>();

    public void add(Fault fault) {
        if (!isFull()) {
            faults.add(fault);
        }
    }

    public boolean isFull() {
        return faults.size() >= MOST_LISTED;
    }

    /** The faults in the order of their lines. */
    public List<Fault> list() {
        return faults.stream()
                .sorted(comparing(Fault::line, Comparator.nullsFirst(Comparator.naturalOrder())))
                .toList();
    }

    public void refuseIfAny() {
        if (!faults.isEmpty()) {
            List<Fault> listed = list();
            String count = isFull()
                    ? "at least " + MOST_LISTED + " faults"
                    : faults.size() == 1 ? "1 fault" : faults.size() + " faults";
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "Nothing was imported: the file has " + count + ". The first: "
                            + listed.get(0).describe(),
                    listed);
        }
    }
}
