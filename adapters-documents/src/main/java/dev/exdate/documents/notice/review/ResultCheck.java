package dev.exdate.documents.notice.review;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.Findings;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.domain.notice.PublishedResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Holds a result's sizes, strikes and prices against its ratio. A stray misprint is kept, for reconciliation to show. */
final class ResultCheck {
    /** A printed figure, and whether the ratio gives it. */
    private record Row(String words, boolean fits) {}

    private ResultCheck() {}

    static void check(Draft draft) {
        BigDecimal ratio = draft.ratio.orNull();
        if (ratio == null) {
            return;
        }
        if (ratio.signum() == 0) {
            draft.findings.inconsistent("result", "The printed ratio is zero" + Findings.CHECK_AND_ACCEPT);
            return;
        }
        List<Row> rows = new ArrayList<>();
        // Where positions are multiplied, a size does not follow from the ratio alone.
        for (PublishedResult.Size size :
                draft.positionFactor.isEmpty() ? draft.rows.sizes : Set.<PublishedResult.Size>of()) {
            BigDecimal before = size.before();
            if (before != null && !size.lepo()) {
                BigDecimal exact =
                        before.divide(draft.products.ratioOf(size.product()).orElse(ratio), MathContext.DECIMAL64);
                rows.add(row("size", before, size.after(), exact));
            }
        }
        for (PublishedResult.Strike strike : draft.rows.strikes) {
            BigDecimal before = new BigDecimal(strike.before());
            if (!strike.before().equals(strike.after())) {
                rows.add(row("strike", before, new BigDecimal(strike.after()), before.multiply(ratio)));
            }
        }
        for (PublishedResult.Price price : draft.rows.prices) {
            BigDecimal before = price.before();
            if (before != null) {
                rows.add(row(
                        "price",
                        before,
                        price.after(),
                        before.multiply(draft.products.ratioOf(price.product()).orElse(ratio))));
            }
        }
        report(rows, ratio, draft);
    }

    private static void report(List<Row> rows, BigDecimal ratio, Draft draft) {
        List<Row> odd = rows.stream().filter(row -> !row.fits()).toList();
        if (odd.isEmpty()) {
            return;
        }
        String what = odd.size() + " of the " + rows.size() + " printed figures do not follow from the ratio "
                + ratio.toPlainString() + ". The first is " + odd.get(0).words();
        if (odd.size() * 2 > rows.size() && !(draft.confirmed() && odd.size() == 1)) {
            draft.findings.inconsistent("result", what + Findings.CHECK_AND_ACCEPT);
        } else {
            draft.findings.note(ReadingCode.READ_AS, "result", what + ", which is kept as printed.");
        }
    }

    /** The figure fits if it is within one unit of its own last place, or of the third decimal. */
    private static Row row(String name, BigDecimal before, BigDecimal after, BigDecimal exact) {
        BigDecimal unit = BigDecimal.ONE.movePointLeft(
                Math.max(0, Math.min(after.stripTrailingZeros().scale(), 3)));
        return new Row(
                "the " + name + " " + before.toPlainString() + ", which becomes " + after.toPlainString(),
                exact.subtract(after).abs().compareTo(unit) <= 0);
    }
}
