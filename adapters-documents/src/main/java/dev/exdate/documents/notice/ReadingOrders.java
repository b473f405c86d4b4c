package dev.exdate.documents.notice;

import dev.exdate.documents.notice.draft.Findings;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Chooses among the readings of a PDF's possible orders. */
final class ReadingOrders {
    private ReadingOrders() {}

    /**
     * The reading that finds the most fields, since a wrong order tears labels from their values. Being unblocked
     * only breaks a tie: an order that merely loses the words which block must not win by that.
     */
    static Reading best(List<String> texts, Function<String, Reading> reader) {
        List<Reading> readings = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        for (String text : texts) {
            try {
                readings.add(reader.apply(text));
            } catch (Refusal refusal) {
                refusals.add(refusal);
            }
        }
        if (readings.isEmpty()) {
            throw refusals.get(0);
        }
        Reading best = readings.get(0);
        for (Reading other : readings) {
            int more = other.evidence().size() - best.evidence().size();
            if (more > 0 || (more == 0 && !other.blocked() && blocksOnlyOnLayout(best))) {
                best = other;
            }
        }
        return best;
    }

    private static boolean blocksOnlyOnLayout(Reading reading) {
        Set<String> layout = Set.of(Findings.PRODUCTS_NOT_UNDERSTOOD, Findings.FIELD_MISSING);
        return reading.blocked()
                && reading.findings().stream()
                        .filter(Finding::blocking)
                        .allMatch(finding -> layout.contains(finding.code()));
    }
}
