package dev.exdate.documents.notice.result;

import dev.exdate.documents.notice.draft.Close;
import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.terms.Event;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a document's result blocks into a draft. Where there are several, the latest counts. */
public final class ResultBlocks {
    /** Something that only a result holds. */
    public static final Phrase FIGURE = Phrase.of(RowWordings.STRIKE_ROW
            + "|(?<!the ){factorlabel}{decimal}" + "|"
            + RowWordings.SIZE_TITLE + "[^.\\d]{0,40}\\d|{month}\\d\\d ?:? ?{decimal}(?:{arrow}| [pc] ?=)"
            + "|" + RowWordings.PRICE_TITLE + "[^.]{0,80}? {month}\\d\\d" + "|{decimal}{arrow}(?:lepo )?version \\d");

    /** Where a result starts: its heading, or failing that its first line. */
    public static final Phrase START = Phrase.of("(?<!the )" + RowWordings.HEADING
            + "|(?<!the | a | its | dem | der )(?=basket|clos|schluss)(?=[^:]{0,60}(?::|(?<= ){amount}))"
            + RowWordings.CLOSE_ROW
            + "|(?<!the | an | der ){factorlabel}{decimal}|(?:option|future) ?: ?{code} adjusted"
            + "|(?<!the )(?:(?:options|futures):? )?(?:(?<=\\n|^){codes} )?(?:" + RowWordings.SIZE_TITLE + "|"
            + RowWordings.STRIKE_TITLE + "|"
            + RowWordings.PRICE_TITLE + ")(?! will)|" + RowWordings.STRIKE_ROW);

    /** A figure in the company's name is not a row. */
    private static final Phrase NUMBER = Phrase.of("^(?!{code}$)\\D{0,120}+\\d");

    private static final Phrase ABOUT_TERMS = Phrase.of(
            "(?:(?:dividende?|isin|ratio|composition|consists|{factor}|(?:clos\\p{L}{1,3}|offer|subscription) price|{currency}|instead|should|correct\\p{L}{0,4})\\b(?![- ]futures?)|"
                    + Event.anyWording() + ")\\D{0,60}$");
    private static final int LEAD = 60;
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
        List<ResultBlock> blocks = new ArrayList<>();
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
            blocks.add(new ResultBlock(corrected.isEmpty() ? version : version.without(List.of(own))));
            blocks.add(new ResultBlock(own));
        }
        Collections.reverse(blocks);
        Set<String> filled = new HashSet<>();
        for (ResultBlock block : blocks) {
            // An older block fills what a correction leaves out, unless its figures rest on another ratio.
            boolean superseded = !filled.isEmpty()
                    && block.ratios.stream()
                            .map(ResultBlock.Factor::value)
                            .limit(1)
                            .anyMatch(ratio -> !draft.ratio.isEmpty() && !Decimals.same(ratio, draft.ratio.orNull()));
            if (!superseded) {
                take(block, filled, draft);
            }
        }
    }

    private static void take(ResultBlock block, Set<String> filled, Draft draft) {
        takeRatios(block.ratios, draft);
        if (!block.ratios.isEmpty()) {
            filled.add("ratio");
        }
        if (draft.fxRate.isEmpty()) {
            block.fxRates.forEach(rate -> draft.fxRate.state(Values.number(rate), rate));
        }
        if (draft.basketWeights.isEmpty()) {
            draft.basketWeights.addAll(block.weights);
        }
        if (draft.closes.isEmpty()) {
            draft.closes.addAll(block.closes);
            // A basket's close only serves the ratio of the products on that basket.
            if (!block.closes.stream().allMatch(Close::ofBasket)) {
                draft.closes.removeIf(Close::ofBasket);
            }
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
        reportUnread(block, draft);
        block.undatedPrices.stream()
                .findFirst()
                .ifPresent(words -> draft.findings.note(
                        ReadingCode.RESULT_NOT_UNDERSTOOD,
                        "result",
                        "The price " + words.quoted() + " has no month, and is left out."));
    }

    /** Beside terms and a ratio, a figure in a passing sentence blocks only if it may be about the terms. */
    private static void reportUnread(ResultBlock block, Draft draft) {
        boolean essential = draft.kind() == DocumentKind.RESULT_MESSAGE
                || block.ratios.isEmpty()
                || block.unread.size() > ResultBlock.MOST_UNREAD;
        Optional<Passage> blocking = block.unread.stream()
                .filter(unread -> essential
                        || !unread.inSentence()
                        || block.text.upTo(unread.figure()).last(LEAD).has(ABOUT_TERMS))
                .map(ResultBlock.Unread::figure)
                .findFirst();
        blocking.or(() -> block.unread.stream().map(ResultBlock.Unread::figure).findFirst())
                .ifPresent(figure -> draft.findings.add(
                        ReadingCode.RESULT_NOT_UNDERSTOOD,
                        blocking.isPresent(),
                        "result",
                        block.text.startingAt(figure).first(LEAD).quoted() + " was not understood. "
                                + (blocking.isPresent()
                                        ? "Check the document; to go on, accept this finding."
                                        : "It is left out, so compare it with Exdate's figures yourself.")));
    }

    /** The ratio that names no product, or else the one that names most, is the event's. Any other is its products' own. */
    private static void takeRatios(List<ResultBlock.Factor> printed, Draft draft) {
        List<ResultBlock.Factor> factors = printed.stream()
                .map(factor -> printed.size() > 1 && factor.products().isEmpty()
                        ? new ResultBlock.Factor(
                                factor.words(),
                                factor.beside().stream()
                                        .filter(draft.products::isTotalReturn)
                                        .toList(),
                                List.of())
                        : factor)
                .toList();
        Optional<ResultBlock.Factor> general = factors.stream()
                .min(Comparator.comparingInt(factor -> factor.products().isEmpty()
                        ? Integer.MIN_VALUE
                        : -factor.products().size()));
        general.ifPresent(factor -> draft.ratio.state(factor.value(), factor.words()));
        for (ResultBlock.Factor factor : factors) {
            if (factor.products().isEmpty()
                    || factor.value().signum() == 0
                    || Decimals.same(factor.value(), draft.ratio.orNull())) {
                draft.ratio.state(factor.value(), factor.words());
            } else {
                factor.products().forEach(product -> draft.products.ownRatio(product, factor.value(), factor.words()));
            }
        }
    }
}
