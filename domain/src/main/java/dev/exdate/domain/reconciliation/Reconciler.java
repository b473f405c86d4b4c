package dev.exdate.domain.reconciliation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.reconciliation.Reconciliation.Line;
import dev.exdate.domain.reconciliation.Reconciliation.Verdict;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares each published figure with the plan's. */
public final class Reconciler {
    private static final int PAYMENT_DECIMALS = 2;

    private final PublishedResult published;
    private final PublishedFigures figures;
    private final List<Line> lines = new ArrayList<>();
    private final Set<Object> compared = new HashSet<>();

    private Reconciler(PublishedResult published) {
        this.published = published;
        this.figures = new PublishedFigures(published);
    }

    public static Reconciliation reconcile(
            PublishedResult published, Plan plan, Rulebook rulebook, @Nullable BigDecimal fxRate) {
        Reconciler reconciler = new Reconciler(published);
        reconciler.compareBasis(plan.summary());
        plan.changes().stream()
                .filter(change -> change.figures().wholeLot() != null)
                .forEach(reconciler::compareSeries);
        reconciler.compareSkipped(plan);
        reconciler.listTheRest();
        return new Reconciliation(
                reconciler.lines, new Explainer(published, plan.summary(), rulebook, fxRate).explanations());
    }

    /** The published figures of an action that cannot be planned yet. */
    public static Reconciliation alone(PublishedResult published) {
        Reconciler reconciler = new Reconciler(published);
        reconciler.add("price", "", published.cumPrice(), null);
        reconciler.add("ratio", "", published.ratio(), null);
        reconciler.listTheRest();
        return new Reconciliation(reconciler.lines, List.of());
    }

    private void compareBasis(Plan.Summary summary) {
        Plan.Basis basis = summary.basis();
        // In a share offer the printed close is the acquirer's.
        Money close = (basis == null || summary.terms() instanceof Terms.ShareOffer) ? null : basis.close();
        BigDecimal printed = published.cumPrice();
        Currency currency = published.cumCurrency();
        if (printed != null && currency != null && close != null && !Decimals.same(printed, close.amount())) {
            printed = new Money(printed, currency).in(close.currency()).orElse(printed);
        }
        add("price", "", printed, close == null ? null : close.amount());
        add("ratio", "", published.ratio(), basis == null ? null : basis.ratio().value());
    }

    private void compareSeries(SeriesChange change) {
        Contract before = change.before();
        Contract after = change.after();
        BigDecimal wholeLot = requireNonNull(change.figures().wholeLot()).shares();
        if (before == null) {
            published.sizes().stream()
                    .filter(row -> after.product().equals(row.product()))
                    .forEach(row -> compareSize(row, after.product().value(), after, wholeLot));
            return;
        }
        boolean option = before.listing().kind().isOption();
        String sizeOf = before.product()
                + (before.listing().kind() == ContractKind.LEPO ? " LEPO" : "")
                + (option ? " v" + before.version() : "");
        each(
                figures.sizes(before),
                row -> compareSize(row, sizeOf, after, wholeLot),
                () -> add("size", sizeOf, null, wholeLot));
        if (option) {
            String strikeOf =
                    before.product() + " " + requireNonNull(before.strike()).toPlainString() + " v" + before.version();
            each(
                    figures.strikes(before),
                    row -> add("strike", strikeOf, PublishedFigures.scaled(row.after(), before), after.strike()),
                    () -> add("strike", strikeOf, null, after.strike()));
            BigDecimal ours = change.figures().equalisation();
            each(
                    figures.payments(before),
                    row -> add(
                            "equalisation",
                            before.seriesId().value(),
                            row.amount(),
                            ours == null
                                    ? null
                                    : ours.setScale(
                                            Math.max(row.amount().scale(), PAYMENT_DECIMALS), RoundingMode.HALF_UP)),
                    () -> {});
            return;
        }
        String priceOf = before.product() + " "
                + (before.listing().flex()
                        ? "flex " + before.listing().expiry()
                        : YearMonth.from(before.listing().expiry()));
        each(
                figures.prices(before),
                row -> {
                    if (row.before() != null) {
                        add(
                                "settlementPrice",
                                priceOf,
                                row.before(),
                                change.figures().settlement());
                    }
                    add("referencePrice", priceOf, row.after(), after.referencePrice());
                },
                () -> add("referencePrice", priceOf, null, after.referencePrice()));
    }

    // Euronext may print a class's own size or the whole adjusted lot.
    private void compareSize(PublishedResult.Size row, String subject, Contract after, BigDecimal wholeLot) {
        compared.add(row);
        add(
                "size",
                subject,
                row.after(),
                Decimals.same(row.after(), after.size().shares()) ? after.size().shares() : wholeLot);
    }

    private void compareSkipped(Plan plan) {
        Set<ProductCode> adjusted = plan.changes().stream()
                .filter(change -> change.figures().wholeLot() != null)
                .map(change ->
                        requireNonNullElse(change.before(), change.after()).product())
                .collect(toSet());
        List<ProductCode> skipped = plan.summary().skipped();
        for (ProductCode code : published.notAdjusted()) {
            Verdict verdict = skipped.contains(code)
                    ? Verdict.MATCH
                    : adjusted.contains(code) ? Verdict.BREAK : Verdict.ONLY_PUBLISHED;
            lines.add(new Line(
                    verdict,
                    "adjusted",
                    code.value(),
                    "no",
                    verdict == Verdict.ONLY_PUBLISHED ? null : verdict == Verdict.MATCH ? "no" : "yes"));
        }
        skipped.stream().filter(code -> !published.notAdjusted().contains(code)).forEach(code -> {
            boolean figured = published.products().contains(code);
            lines.add(new Line(
                    figured ? Verdict.BREAK : Verdict.ONLY_OURS,
                    "adjusted",
                    code.value(),
                    figured ? "yes" : null,
                    "no"));
        });
    }

    private void listTheRest() {
        published.sizes().stream()
                .filter(row -> !compared.contains(row))
                .forEach(row -> add(
                        "size",
                        subject(row.product(), row.lepo() ? "LEPO" : null, row.oldVersion()),
                        row.after(),
                        null));
        published.strikes().stream()
                .filter(row -> !compared.contains(row))
                .forEach(row -> lines.add(new Line(
                        Verdict.ONLY_PUBLISHED,
                        "strike",
                        subject(row.product(), row.before(), row.oldVersion()),
                        row.after(),
                        null)));
        published.prices().stream()
                .filter(row -> !compared.contains(row))
                .forEach(row -> add("referencePrice", subject(row.product(), row.expiry(), null), row.after(), null));
        published.payments().stream()
                .filter(row -> !compared.contains(row))
                .forEach(row -> add(
                        "equalisation",
                        subject(
                                row.product(),
                                row.expiry() + " " + row.strike().toPlainString() + " "
                                        + row.putCall().letter(),
                                null),
                        row.amount(),
                        null));
    }

    private static String subject(@Nullable ProductCode product, @Nullable Object detail, @Nullable Integer version) {
        return Stream.of(product, detail, version == null ? null : "v" + version)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(joining(" "));
    }

    private <T> void each(List<T> rows, Consumer<T> compare, Runnable otherwise) {
        compared.addAll(rows);
        rows.forEach(compare);
        if (rows.isEmpty()) {
            otherwise.run();
        }
    }

    private void add(String figure, String subject, @Nullable BigDecimal theirs, @Nullable BigDecimal ours) {
        if (theirs != null || ours != null) {
            lines.add(Line.of(figure, subject, theirs, ours));
        }
    }
}
