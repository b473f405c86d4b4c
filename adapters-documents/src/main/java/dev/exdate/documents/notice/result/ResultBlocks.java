package dev.exdate.documents.notice.result;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.Findings;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a document's result blocks into a draft. Where there are several, the latest counts. */
public final class ResultBlocks {
    /** Something that only a result holds. */
    public static final Phrase FIGURE = Phrase.of(RowWordings.STRIKE_ROW
            + "|(?<!the ){factor}(?: ?[:=]){0,2} ?{decimal}" + "|"
            + RowWordings.SIZE_TITLE + "[^.\\d]{0,40}\\d|{month}\\d\\d ?:? ?{decimal}(?:{arrow}| [pc] ?=)"
            + "|" + RowWordings.PRICE_TITLE + "[^.]{0,80}? {month}\\d\\d" + "|{decimal}{arrow}(?:lepo )?version \\d");

    /** Where a result starts: its heading, or failing that its first line. */
    public static final Phrase START = Phrase.of("(?<!the )" + RowWordings.HEADING
            + "|(?<!the | a | its | dem | der )(?=basket|clos|schluss)(?=[^:]{0,60}(?::|(?<= ){amount}))"
            + RowWordings.CLOSE_ROW
            + "|(?<!the | an | der ){factor}(?: ?[:=]){0,2} ?{decimal}|(?:option|future) ?: ?{code} adjusted"
            + "|(?<!the )(?:(?:options|futures):? )?(?:(?<=\\n|^){codes} )?(?:" + RowWordings.SIZE_TITLE + "|"
            + RowWordings.STRIKE_TITLE + "|"
            + RowWordings.PRICE_TITLE + ")(?! will)|" + RowWordings.STRIKE_ROW);

    /** A figure in the company's name is not a row. */
    private static final Phrase NUMBER = Phrase.of("^(?!{code}$)\\D{0,120}+\\d");

    private static final Phrase HEADING = Phrase.of(RowWordings.HEADING);
    private static final Phrase CORRECTED = Phrase.of("corrected (?:strikes|adjust(?:ment|ed) (?:result|outcome))");

    /** Room for about 20,000 strikes. */
    private static final int LONGEST_RESULT = 400_000;

    private ResultBlocks() {}

    public static boolean hasClose(Passage text) {
        return text.has(RowWordings.CLOSE);
    }

    /** Reads the result texts of a document's versions, which are in order of age. */
    public static void read(List<Passage> versions, Draft draft) {
        if (versions.stream().mapToInt(Passage::length).sum() > LONGEST_RESULT) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    "NOTICE_TOO_LARGE",
                    "This result runs to more than " + LONGEST_RESULT + " characters. Send it in parts.");
        }
        List<Block> blocks = new ArrayList<>();
        for (Passage text : versions) {
            Passage version = draft.company()
                    .filter(name -> name.has(NUMBER))
                    .map(name -> text.without(Phrase.literal(name)))
                    .orElse(text);
            Passage corrected = version.startingAt(CORRECTED);
            Passage own = corrected
                    .find(HEADING)
                    .map(hit -> corrected.after(hit.all()).until(HEADING))
                    .orElse(corrected);
            blocks.add(new Block(corrected.isEmpty() ? version : version.without(List.of(own))));
            blocks.add(new Block(own));
        }
        Collections.reverse(blocks);
        Set<String> filled = new HashSet<>();
        for (Block block : blocks) {
            // An older block fills what a correction leaves out, unless its figures rest on another ratio.
            boolean superseded = !filled.isEmpty()
                    && block.ratios.stream()
                            .map(Values::number)
                            .anyMatch(ratio -> !draft.ratio.isEmpty() && !Decimals.same(ratio, draft.ratio.orNull()));
            if (!superseded) {
                take(block, filled, draft);
            }
        }
        checkRows(draft);
    }

    private static void take(Block block, Set<String> filled, Draft draft) {
        block.ratios.forEach(ratio -> draft.ratio.state(Values.number(ratio), ratio));
        if (!block.ratios.isEmpty()) {
            filled.add("ratio");
        }
        if (draft.fxRate.isEmpty()) {
            block.fxRates.forEach(rate -> draft.fxRate.state(Values.number(rate), rate));
        }
        if (draft.closes.isEmpty()) {
            draft.closes.addAll(block.closes);
        }
        block.firstRows.forEach((list, row) -> {
            if (filled.add(list)) {
                draft.cite("result." + list, row);
                switch (list) {
                    case "sizes" -> draft.rows.sizes.addAll(block.rows.sizes);
                    case "strikes" -> draft.rows.strikes.addAll(block.rows.strikes);
                    case "prices" -> draft.rows.prices.addAll(block.rows.prices);
                    case "payments" -> draft.rows.payments.addAll(block.rows.payments);
                    default -> draft.rows.notAdjusted.addAll(block.rows.notAdjusted);
                }
            }
        });
        block.unread.forEach(words -> draft.findings.block(
                Findings.RESULT_NOT_UNDERSTOOD,
                "result",
                words.quoted() + " was not understood. Check the published figures and enter them."));
        block.undatedPrices.stream()
                .findFirst()
                .ifPresent(words -> draft.findings.note(
                        Findings.RESULT_NOT_UNDERSTOOD,
                        "result",
                        "The price " + words.quoted() + " has no month, and is left out."));
    }

    /** A misprint is kept as printed, for reconciliation to show; only a ratio that cannot be one blocks. */
    private static void checkRows(Draft draft) {
        BigDecimal ratio = draft.ratio.orNull();
        if (ratio == null) {
            return;
        }
        if (ratio.signum() == 0) {
            draft.findings.inconsistent("result", "The printed ratio is zero. Enter the published figures.");
            return;
        }
        for (PublishedResult.Size size : draft.rows.sizes) {
            BigDecimal before = size.before();
            if (before != null
                    && !size.lepo()
                    && before.divide(ratio, MathContext.DECIMAL64)
                                    .subtract(size.after())
                                    .abs()
                                    .compareTo(BigDecimal.ONE)
                            > 0) {
                draft.findings.note(
                        Findings.READ_AS,
                        "result",
                        "The size " + size.after().toPlainString() + " is as printed, but is not "
                                + before.toPlainString() + " divided by the ratio.");
                return;
            }
        }
    }
}
