package dev.exdate.documents.notice.occ;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.Findings;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.number.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One "Contract Adjustment" section. What it does not state is absent.
 *
 * @param reduction what is subtracted from each strike
 */
record ContractAdjustment(
        @Nullable BigDecimal positions,
        @Nullable BigDecimal divisor,
        @Nullable BigDecimal reduction,
        @Nullable BigDecimal multiplier,
        @Nullable Basket deliverable) {
    private static final String FIGURE = "(?<figure>" + UsNotation.NUMBER + ")";
    private static final String SAME = "no change|unchanged|remains? (?:the same|unchanged)";
    private static final Phrase POSITIONS =
            Phrase.of("(?:contracts? multiplier|number of contracts) ?:? ?(?:(?:{words}(?:multiplied by|factor of) )?"
                    + FIGURE + "(?! \\(e\\.g)|(?<word>doubled|tripled|quadrupled)|" + SAME + ")");
    private static final Phrase DIVISOR = Phrase.of(
            "(?:(?:strike|settlement price) divisor ?:? ?|(?:strike|settlement) prices? ?: ?[^:]{0,160}?divid(?:ed|ing) {words}by )"
                    + FIGURE + "|(?:strike|settlement) (?:prices?|divisor) ?:? ?(?:" + SAME + ")");
    private static final Phrase REDUCTION =
            Phrase.of("(?:strike|settlement) prices?[^.]{0,120}?(?:reduced|decreased|lowered) by \\$? ?" + FIGURE);
    private static final Phrase MULTIPLIER = Phrase.of("(?<!contracts? )multiplier ?:? ?" + FIGURE);
    private static final Phrase EXAMPLE = Phrase.of(FIGURE + " \\((?:e\\.g|i\\.e)[^()]{1,200}\\)");
    private static final Phrase POSITIONS_LABEL = Phrase.of("contracts? multiplier|number of contracts ?:");
    private static final Phrase STRIKE_LABEL = Phrase.of("strike divisor ?:|(?:strike|settlement) prices? ?:");
    private static final Phrase UNCHANGED = Phrase.of(SAME);
    private static final Phrase ALLOCATION =
            Phrase.of("(?:" + UsNotation.SYMBOL + "(?: \\(new\\))?: ?|{number} ?% ?){1,20}{number} ?%");
    private static final Phrase OWNER = Phrase.of("(?<symbol>" + UsNotation.SYMBOL + ")(?: \\(new\\))?:");
    private static final Phrase PERCENT = Phrase.of("{number:percent} ?%");
    private static final List<String> TIMES = List.of("doubled", "tripled", "quadrupled");

    static ContractAdjustment read(Passage section, List<ProductCode> roots, Draft draft) {
        BigDecimal positions =
                section.find(POSITIONS).map(ContractAdjustment::factor).orElse(null);
        BigDecimal divisor =
                section.find(DIVISOR).map(ContractAdjustment::factor).orElse(null);
        BigDecimal reduction =
                section.find(REDUCTION).map(ContractAdjustment::factor).orElse(null);
        boolean positionsOpen = positions == null && section.has(POSITIONS_LABEL);
        boolean strikesOpen = divisor == null && reduction == null && section.has(STRIKE_LABEL);
        // Where the labels stand apart from their values, only "No Change" for each of them can be placed.
        if ((positionsOpen || strikesOpen)
                && section.findAll(UNCHANGED).size()
                        < Stream.of(POSITIONS_LABEL, STRIKE_LABEL)
                                .filter(section::has)
                                .count()) {
            draft.findings.block(
                    ReadingCode.RESULT_NOT_UNDERSTOOD,
                    "result",
                    "What the memo does to " + (strikesOpen ? "strikes" : "the number of contracts")
                            + " was not understood" + Findings.CHECK_AND_ACCEPT);
        } else {
            positions = positionsOpen ? BigDecimal.ONE : positions;
            divisor = strikesOpen ? BigDecimal.ONE : divisor;
        }
        if (positions != null) {
            draft.positionFactor.state(
                    Decimals.positive(positions),
                    section.find(POSITIONS)
                            .or(() -> section.find(POSITIONS_LABEL))
                            .orElseThrow()
                            .all());
        }
        section.findAll(EXAMPLE).forEach(example -> draft.use(example.all()));
        BigDecimal multiplier = section.find(MULTIPLIER)
                .or(() -> section.find(EXAMPLE))
                .map(ContractAdjustment::factor)
                .orElse(null);
        if (multiplier != null
                && section.findAll(EXAMPLE).stream()
                        .anyMatch(example -> factor(example).compareTo(multiplier) != 0)) {
            draft.findings.inconsistent(
                    "result", "The memo gives more than one multiplier" + Findings.CHECK_AND_ACCEPT);
        }
        Basket deliverable = Deliverable.read(section, draft).orElse(null);
        List<PublishedResult.Allocation> allocation = allocation(section, deliverable, draft);
        for (ProductCode root : roots) {
            draft.rows.contracts.add(new PublishedResult.StatedContract(
                    root,
                    divisor == null ? null : Decimals.positive(divisor),
                    multiplier == null ? null : new ContractSize(multiplier),
                    deliverable,
                    allocation));
        }
        return new ContractAdjustment(positions, divisor, reduction, multiplier, deliverable);
    }

    private static BigDecimal factor(Hit value) {
        return value.optional("figure")
                .map(UsNotation::number)
                .or(() -> value.optional("word").map(word -> BigDecimal.valueOf(TIMES.indexOf(word.lowerCase()) + 2L)))
                .orElse(BigDecimal.ONE);
    }

    /** Symbols and percentages come in pairs, or all symbols first. */
    private static List<PublishedResult.Allocation> allocation(
            Passage section, @Nullable Basket deliverable, Draft draft) {
        Optional<Hit> run = section.findAll(ALLOCATION).stream()
                .filter(hit -> hit.all().has(OWNER))
                .findFirst();
        if (run.isEmpty() || deliverable == null) {
            return List.of();
        }
        List<Isin> owners = run.get().all().findAll(OWNER).stream()
                .map(owner -> UsNotation.share(owner.part("symbol")))
                .toList();
        List<BigDecimal> shares = run.get().all().findAll(PERCENT).stream()
                .map(share -> share.number("percent"))
                .toList();
        if (owners.size() != shares.size()
                || owners.stream()
                        .anyMatch(owner -> deliverable.weightOf(Set.of(owner)).signum() == 0)
                || shares.stream().reduce(BigDecimal.ZERO, BigDecimal::add).compareTo(BigDecimal.valueOf(100)) != 0) {
            draft.findings.inconsistent(
                    "result",
                    "The allocation " + run.get().quoted() + " does not share 100% among the deliverable's securities"
                            + Findings.CHECK_AND_ACCEPT);
            return List.of();
        }
        return IntStream.range(0, owners.size())
                .mapToObj(at -> new PublishedResult.Allocation(owners.get(at), shares.get(at)))
                .toList();
    }
}
