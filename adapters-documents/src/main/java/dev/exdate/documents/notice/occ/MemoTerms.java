package dev.exdate.documents.notice.occ;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.terms.CashInLieu;
import dev.exdate.domain.terms.NewDeliverable;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A memo's terms. They come from its prose where that tells one plain event, and must then give the adjustment that
 * the memo states. For anything else the stated deliverable is the terms.
 */
final class MemoTerms {
    private static final String FIGURE = "(?<figure>" + UsNotation.NUMBER + ")";
    private static final Phrase SPLIT =
            Phrase.of("(?<new>" + UsNotation.NUMBER + ")[- ]for[- ](?<old>" + UsNotation.NUMBER + ") {words}split");
    private static final Phrase STOCK_DIVIDEND = Phrase.of(FIGURE + " ?% stock (?:dividend|distribution)");
    private static final Phrase DIVIDEND = Phrase.of("(?:dividend|distribution) {words}\\$ ?" + FIGURE
            + "|\\$ ?(?<leading>" + UsNotation.NUMBER + ") {words}(?:dividend|distribution)");
    private static final Phrase FRACTION_PRICE =
            Phrase.of("\\$ ?" + FIGURE + " per (?:whole |full )?(?:\\(new\\) )?(?:(?<symbol>" + UsNotation.SYMBOL
                    + ") )?(?:common )?(?:share|ad[rs]|unit)");
    private static final Phrase IN_LIEU = Phrase.of("cash[- ]in[- ]lieu");
    private static final Phrase MERGER =
            Phrase.of("merger|arrangement|acquisition|cash settlement|converted into|liquidation|redemption");
    private static final Phrase SEPARATION = Phrase.of("distribution|spin[- ]?off|rights");
    private static final Phrase RENAMING = Phrase.of("(?:name|symbol|cusip) change");
    private static final Phrase OPEN = Phrase.of("anticipated|election|pending|to be determined|\\?\\?");
    private static final Phrase ROUNDED = Phrase.of("round(?:ed|ing)");
    private static final Phrase COUNTS = Phrase.of("{count:new} {words}for (?:each|every) {count:old}");
    private static final Phrase ANY_FIGURE = Phrase.of(FIGURE);
    private static final BigDecimal STANDARD = BigDecimal.valueOf(100);

    private final Passage prose;
    private final ContractAdjustment stated;
    private final Draft draft;

    MemoTerms(Passage prose, ContractAdjustment stated, Draft draft) {
        this.prose = prose;
        this.stated = stated;
        this.draft = draft;
    }

    /** Reads the terms. The subject names the event; {@code further} says that the contracts were adjusted before. */
    void read(Passage subject, boolean further) {
        Optional<Terms> terms = subject.has(IN_LIEU)
                ? cashInLieu()
                : further && stated.reduction() == null ? Optional.empty() : plain(subject.isEmpty() ? prose : subject);
        Basket deliverable = stated.deliverable();
        terms.or(() -> Optional.ofNullable(deliverable).map(NewDeliverable::new))
                .ifPresentOrElse(
                        found -> draft.terms.state(found, subject.isEmpty() ? prose : subject),
                        () -> draft.findings.block(
                                ReadingCode.TERMS_NOT_UNDERSTOOD,
                                "terms",
                                "The memo's terms were not found. Check it and enter the terms."));
        if (stated.reduction() != null && !(draft.terms.orNull() instanceof Terms.SpecialDividend)) {
            draft.findings.block(
                    ReadingCode.TERMS_NOT_UNDERSTOOD,
                    "terms",
                    "The memo reduces the strikes, but its dividend was not found. Enter the terms.");
        }
        subject.find(OPEN)
                .ifPresent(
                        word -> draft.findings.block(
                                ReadingCode.TERMS_NOT_UNDERSTOOD,
                                "terms",
                                word.quoted()
                                        + " says that the adjustment is not final. Send OCC's final memo, or enter the terms."));
    }

    private Optional<Terms> plain(Passage event) {
        Basket deliverable = stated.deliverable();
        if (stated.reduction() != null) {
            return prose.find(DIVIDEND).map(this::dividend);
        }
        if (deliverable == null) {
            return event.has(RENAMING) && !event.has(SPLIT) && !event.has(MERGER) && !draft.renamedCodes.isEmpty()
                    ? Optional.of(new Terms.Redesignation())
                    : Optional.empty();
        }
        if (deliverable.components().size() > 1) {
            return event.has(SEPARATION) ? spinOff(deliverable) : Optional.empty();
        }
        if (deliverable.components().isEmpty()) {
            return cash(deliverable, "offerPrice").map(Terms.CashOffer::new);
        }
        Basket.Component part = deliverable.components().get(0);
        boolean another = draft.isin.value().filter(part.isin()::equals).isEmpty();
        if (another) {
            draft.newIsin.state(
                    part.isin(),
                    prose.find(Phrase.of(Pattern.quote(part.isin().symbol().toLowerCase(Locale.ROOT))))
                            .map(Hit::all)
                            .orElse(event));
        }
        Optional<Terms> counted = deliverable.cash() == null ? counted(event, part) : Optional.empty();
        if (counted.isPresent() || !another) {
            return counted.or(() -> isStandard(part) && deliverable.cash() == null && event.has(RENAMING)
                    ? Optional.of(new Terms.Redesignation())
                    : Optional.empty());
        }
        if (isStandard(part) && deliverable.cash() == null && (event.has(RENAMING) || !event.has(MERGER))) {
            return Optional.of(new Terms.Redesignation());
        }
        Optional<Money> cash = cash(deliverable, "cash");
        return perShare(part.weight(), "newShares")
                .filter(shares -> cash.isPresent() == (deliverable.cash() != null))
                .map(shares -> new Terms.ShareOffer(shares, BigDecimal.ONE, cash.orElse(null), null));
    }

    /** A split or a stock dividend. Every statement of it must give the shares that the contracts now stand for. */
    private Optional<Terms> counted(Passage event, Basket.Component part) {
        List<Terms> found = new ArrayList<>();
        for (Passage text : List.of(prose, event)) {
            for (Hit split : text.findAll(SPLIT)) {
                Terms.Split terms =
                        new Terms.Split(UsNotation.number(split.part("new")), UsNotation.number(split.part("old")));
                check(split, terms.newShares().divide(terms.oldShares(), MathContext.DECIMAL64), part, "oldShares");
                found.add(terms);
            }
            for (Hit dividend : text.findAll(STOCK_DIVIDEND)) {
                BigDecimal percent = UsNotation.number(dividend.part("figure"));
                check(dividend, percent.movePointLeft(2).add(BigDecimal.ONE), part, "heldShares");
                found.add(new Terms.BonusIssue(percent, STANDARD));
            }
        }
        return found.stream().findFirst();
    }

    private void check(Hit words, BigDecimal growth, Basket.Component part, String field) {
        Stream.of("newShares", field).forEach(name -> draft.cite("terms." + name, words.all()));
        draft.use(words.all());
        BigDecimal positions = Objects.requireNonNullElse(stated.positions(), BigDecimal.ONE);
        BigDecimal divisor = stated.divisor();
        BigDecimal multiplier = stated.multiplier();
        boolean valueKept = divisor == null
                || multiplier == null
                || UsNotation.agree(divisor, positions.multiply(multiplier).movePointLeft(2));
        BigDecimal shares = positions.multiply(part.weight());
        boolean rounded = prose.has(ROUNDED)
                && part.weight().scale() <= 0
                && growth.movePointRight(2).subtract(shares).abs().compareTo(BigDecimal.ONE) < 0;
        if (!valueKept || !(rounded || UsNotation.agree(growth, shares.movePointLeft(2)))) {
            draft.findings.inconsistent(
                    "terms",
                    words.quoted()
                            + " does not give the contracts, strike divisor, multiplier and deliverable that the memo states. Enter the terms.");
        }
    }

    private Terms dividend(Hit words) {
        Passage figure = words.optional("figure").orElseGet(() -> words.part("leading"));
        BigDecimal amount = UsNotation.number(figure);
        draft.cite("terms.cash", words.all());
        if (amount.subtract(Objects.requireNonNull(stated.reduction())).abs().compareTo(new BigDecimal("0.005")) > 0) {
            draft.findings.inconsistent(
                    "terms", words.quoted() + " is not what the strikes are reduced by. Enter the terms.");
        }
        return new Terms.SpecialDividend(new Money(amount, UsNotation.DOLLAR), null);
    }

    private Optional<Terms> spinOff(Basket deliverable) {
        List<Basket.Component> others = deliverable.components().stream()
                .filter(part -> !part.isin().equals(draft.isin.orNull()) || !isStandard(part))
                .toList();
        if (others.size() != 1 || deliverable.cash() != null) {
            return Optional.empty();
        }
        Basket.Component added = others.get(0);
        return counts(added)
                .<Terms>map(words -> new Terms.SpinOff(words.number("new"), words.number("old"), added.isin()))
                .or(() -> perShare(added.weight(), "newShares")
                        .map(shares -> new Terms.SpinOff(shares, BigDecimal.ONE, added.isin())));
    }

    /** Words such as "one share for every three" that give this part of the deliverable. */
    private Optional<Hit> counts(Basket.Component part) {
        Optional<Hit> found = prose.findAll(COUNTS).stream()
                .filter(words -> words.number("old").signum() > 0
                        && UsNotation.agree(
                                words.number("new").divide(words.number("old"), MathContext.DECIMAL64),
                                part.weight().movePointLeft(2)))
                .findFirst();
        found.ifPresent(words -> draft.cite("terms.newShares", words.all()));
        return found;
    }

    private Optional<Terms> cashInLieu() {
        if (prose.findAll(FRACTION_PRICE).stream()
                        .map(price -> UsNotation.number(price.part("figure")).stripTrailingZeros())
                        .distinct()
                        .count()
                > 1) {
            draft.findings.block(
                    ReadingCode.TERMS_NOT_UNDERSTOOD,
                    "terms",
                    "The memo gives several prices per share. Enter the terms, with the price at which fractions are paid.");
        }
        return prose.find(FRACTION_PRICE).map(price -> {
            draft.cite("terms.sharePrice", price.all());
            price.optional("symbol")
                    .filter(UsNotation::isSymbol)
                    .filter(symbol -> !symbol.lowerCase().equals("common"))
                    .ifPresent(symbol -> draft.isin.replace(UsNotation.share(symbol), symbol));
            return new CashInLieu(new Money(UsNotation.number(price.part("figure")), UsNotation.DOLLAR));
        });
    }

    private Optional<Money> cash(Basket deliverable, String field) {
        return Optional.ofNullable(deliverable.cash())
                .flatMap(cash -> perShare(cash.amount(), field))
                .map(amount -> new Money(amount, UsNotation.DOLLAR));
    }

    /** The figure in the prose that is a hundredth of what a contract gets. If the prose has none, a person must look. */
    private Optional<BigDecimal> perShare(BigDecimal perContract, String field) {
        BigDecimal exact = perContract.movePointLeft(2);
        Optional<Hit> printed = prose.findAll(ANY_FIGURE).stream()
                .filter(figure -> UsNotation.agree(UsNotation.number(figure.all()), exact))
                .findFirst();
        printed.ifPresentOrElse(
                figure -> {
                    draft.cite("terms." + field, figure.all());
                    draft.use(prose.around(figure.all(), 1));
                },
                () -> draft.findings.add(
                        ReadingCode.INCONSISTENT,
                        perContract.compareTo(STANDARD) != 0,
                        "terms",
                        "The deliverable has " + exact.stripTrailingZeros().toPlainString()
                                + " for each share, but the prose does not give that figure. Check the memo, and enter the terms if they differ."));
        return printed.map(figure -> UsNotation.number(figure.all()));
    }

    private static boolean isStandard(Basket.Component part) {
        return part.weight().compareTo(STANDARD) == 0;
    }
}
