package dev.exdate.documents.notice.occ;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.Findings;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.notice.PublishedResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Holds a memo's table of strikes and its pricing formula against the adjustment that it states. */
final class MemoChecks {
    private static final Phrase TABLE = Phrase.of("old (?:new )?strikes?(?: prices?)?\\b");
    private static final Phrase TABLE_END = Phrase.of("these strikes|pricing|settlement");
    private static final Phrase STRIKE = Phrase.of("(?<![\\d.,$])\\d{1,2}?,?\\d{0,5}\\.\\d{2,3}\\b");
    private static final String PART = "(?:" + UsNotation.NUMBER + " ?)?\\(?" + UsNotation.SYMBOL + "\\)?";
    private static final Phrase FORMULA = Phrase.of("as follows ?: " + UsNotation.SYMBOL + " ?= ?(?<sum>(?:" + PART
            + "|"
            + UsNotation.NUMBER + ")(?: ?\\+ ?(?:(?:" + UsNotation.NUMBER + " ?)?\\(" + UsNotation.SYMBOL + "\\)|"
            + UsNotation.NUMBER + "|" + UsNotation.SYMBOL + ")){0,10})");
    private static final Phrase WEIGHT =
            Phrase.of("(?<weight>" + UsNotation.NUMBER + ") ?\\((?<symbol>" + UsNotation.SYMBOL + ")\\)");
    private static final BigDecimal CENT = new BigDecimal("0.01");

    private MemoChecks() {}

    /** The table may come row by row or column by column: a strike is new if it follows from the oldest that still waits. */
    static void readStrikes(Passage section, ContractAdjustment stated, Draft draft) {
        Deque<Passage> waiting = new ArrayDeque<>();
        for (Hit figure : section.startingAt(TABLE).until(TABLE_END).findAll(STRIKE)) {
            BigDecimal strike = UsNotation.number(figure.all());
            if (!waiting.isEmpty()
                    && adjusted(UsNotation.number(waiting.getFirst()), stated)
                                    .subtract(strike)
                                    .abs()
                                    .compareTo(CENT)
                            < 0) {
                draft.cite("result.strikes", waiting.getFirst());
                draft.rows.strikes.add(new PublishedResult.Strike(
                        null, UsNotation.number(waiting.removeFirst()).toPlainString(), null, strike.toPlainString()));
            } else {
                waiting.add(figure.all());
            }
        }
        if (!waiting.isEmpty()) {
            draft.findings.inconsistent(
                    "result",
                    "The table has no new strike that follows from "
                            + waiting.getFirst().quoted() + Findings.CHECK_AND_ACCEPT);
        }
    }

    static void checkPricing(Passage section, ContractAdjustment stated, Draft draft) {
        Basket deliverable = stated.deliverable();
        BigDecimal multiplier = stated.multiplier();
        if (deliverable == null || multiplier == null) {
            return;
        }
        for (Hit part : section.find(FORMULA)
                .map(formula -> formula.part("sum").findAll(WEIGHT))
                .orElse(List.of())) {
            BigDecimal weight = deliverable
                    .weightOf(Set.of(UsNotation.share(part.part("symbol"))))
                    .divide(multiplier, MathContext.DECIMAL64);
            if (!UsNotation.agree(weight, UsNotation.number(part.part("weight")))) {
                draft.findings.inconsistent(
                        "terms",
                        "The pricing formula has " + part.quoted()
                                + ", which is not what the contract delivers. Enter the terms.");
            }
        }
    }

    private static BigDecimal adjusted(BigDecimal strike, ContractAdjustment stated) {
        return strike.subtract(Objects.requireNonNullElse(stated.reduction(), BigDecimal.ZERO))
                .divide(Objects.requireNonNullElse(stated.divisor(), BigDecimal.ONE), MathContext.DECIMAL64);
    }
}
