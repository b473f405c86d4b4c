package dev.exdate.domain.reconciliation;

import static java.util.Comparator.comparing;

import dev.exdate.domain.number.Decimals;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every figure that either side has, breaks first.
 *
 * @param explanations what would account for a ratio that differs
 */
public record Reconciliation(List<Line> lines, List<String> explanations) {
    public Reconciliation {
        lines = lines.stream().distinct().sorted(comparing(Line::verdict)).toList();
        explanations = List.copyOf(explanations);
    }

    /** How one figure compares. */
    public enum Verdict {
        BREAK,
        MATCH,
        ONLY_PUBLISHED,
        ONLY_OURS
    }

    /**
     * One figure.
     *
     * @param figure {@code price}, {@code ratio}, {@code size}, {@code strike}, {@code settlementPrice}, {@code referencePrice}, {@code equalisation} or {@code adjusted}
     * @param subject what it is of, such as {@code SJ7 22.00 v0}
     */
    public record Line(
            Verdict verdict,
            String figure,
            String subject,
            @Nullable String published,
            @Nullable String ours) {
        static Line of(String figure, String subject, @Nullable BigDecimal published, @Nullable BigDecimal ours) {
            Verdict verdict = published == null
                    ? Verdict.ONLY_OURS
                    : ours == null
                            ? Verdict.ONLY_PUBLISHED
                            : Decimals.same(published, ours) ? Verdict.MATCH : Verdict.BREAK;
            return new Line(
                    verdict,
                    figure,
                    subject,
                    published == null ? null : published.toPlainString(),
                    ours == null ? null : ours.toPlainString());
        }

        /** As people are shown it. Exchanges print what a holder pays; this has what a long contract receives. */
        public Line shown() {
            return figure.equals("equalisation")
                    ? new Line(verdict, "equalisation to a long", subject, negated(published), negated(ours))
                    : this;
        }

        public String describe() {
            Line line = shown();
            return line.figure + (subject.isEmpty() ? "" : " of " + subject) + " is " + line.published
                    + " at the exchange and " + line.ours + " in Exdate";
        }

        private static @Nullable String negated(@Nullable String amount) {
            return amount == null ? null : new BigDecimal(amount).negate().toPlainString();
        }
    }

    public List<Line> breaks() {
        return lines.stream().filter(line -> line.verdict() == Verdict.BREAK).toList();
    }

    public long count(Verdict verdict) {
        return lines.stream().filter(line -> line.verdict() == verdict).count();
    }
}
