package dev.exdate.documents.notice.result;

import dev.exdate.documents.notice.draft.Close;
import dev.exdate.documents.notice.draft.Rows;
import dev.exdate.documents.notice.text.DateWords;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One result block, read from left to right. A heading sets what the rows below it are, and whose. */
final class ResultBlock {
    private static final Phrase VERSION = Phrase.of("version ?(?<version>\\d{1,2})");
    private static final Phrase LEPO = Phrase.of("lepo");
    private static final Phrase FIGURE = Phrase.of("^(?!{code}$)(?:\\p{L}{0,200}+[.,]?\\d|-{1,3} ?>)");
    private static final Phrase ALL_OTHERS = Phrase.of("except|excl|other|without|außer");
    static final int MOST_UNREAD = 200;
    private static final Phrase PLAIN_WORD = Phrase.of("^\\p{L}{1,200}$");

    /** So many words that are no part of a row make a sentence. */
    private static final int SENTENCE = 3;

    private static final int MOST_ROWS = 200_000;

    private enum Table {
        NONE,
        SIZES,
        STRIKES,
        PRICES
    }

    /** A printed ratio, with the products that its label names and those whose headings stand before and after it. */
    record Factor(Passage words, List<ProductCode> products, List<ProductCode> beside) {
        BigDecimal value() {
            return Values.number(words);
        }
    }

    /** A figure that no rule reads. Outside a sentence it is a damaged row, whose other half may have been misread. */
    record Unread(Passage figure, boolean inSentence) {}

    private record Rule(Phrase phrase, @Nullable Table onlyIn, Consumer<Hit> action) {}

    final Passage text;
    final Rows rows = new Rows();
    final List<Close> closes = new ArrayList<>();
    final List<Factor> ratios = new ArrayList<>();
    final List<Passage> weights = new ArrayList<>();
    final List<Passage> fxRates = new ArrayList<>();
    final List<Unread> unread = new ArrayList<>();
    final List<Passage> undatedPrices = new ArrayList<>();
    /** The first row of each list, by the list's name. */
    final Map<String, Passage> firstRows = new HashMap<>();

    private final RowProducts rowProducts = new RowProducts();
    private int wordsInARow;
    private int rowsAtLastRatio;
    private Table table = Table.NONE;

    ResultBlock(Passage text) {
        this.text = text;
        List<Rule> rules = rules();
        Passage rest = text;
        while (!rest.isEmpty()) {
            rest = rest.after(step(rest, rules));
            if (rows.count() > MOST_ROWS) {
                throw Refusal.of(
                        Refusal.Kind.TOO_LARGE,
                        "NOTICE_TOO_LARGE",
                        "This result has more than " + MOST_ROWS + " rows. Send it in parts.");
            }
        }
    }

    private List<Rule> rules() {
        List<Rule> rules = new ArrayList<>(List.of(
                new Rule(RowWordings.STRIKE, null, this::strike),
                new Rule(RowWordings.HARMLESS, null, hit -> {}),
                new Rule(RowWordings.CLOSE, null, this::close),
                new Rule(RowWordings.FACTOR, null, this::factor),
                new Rule(RowWordings.WEIGHT, null, hit -> weights.add(hit.all())),
                new Rule(RowWordings.FX_RATE, null, hit -> fxRates.add(hit.part("rate"))),
                new Rule(RowWordings.SECTION, null, this::section),
                new Rule(RowWordings.SIZES, null, hit -> heading(Table.SIZES, hit)),
                new Rule(RowWordings.STRIKES, null, hit -> heading(Table.STRIKES, hit)),
                new Rule(RowWordings.PRICES, null, hit -> heading(Table.PRICES, hit)),
                new Rule(RowWordings.PAYMENT, null, this::payment),
                new Rule(RowWordings.PRICE, null, this::price),
                new Rule(RowWordings.PRICE_WITHOUT_MONTH, Table.PRICES, hit -> undatedPrices.add(hit.all()))));
        RowWordings.SKIPPED.forEach(phrase -> rules.add(new Rule(phrase, null, this::skipped)));
        RowWordings.SIZE.forEach(phrase -> rules.add(new Rule(phrase, Table.SIZES, this::size)));
        // A later part of a message may open with rows whose heading was in the part before.
        rules.add(new Rule(RowWordings.SIZE.get(0), null, this::size));
        return rules;
    }

    /** Reads what the text opens with, and returns those words. */
    private Passage step(Passage text, List<Rule> rules) {
        for (Rule rule : rules) {
            Optional<Hit> hit = rule.onlyIn() == null || (rule.onlyIn() == table && wordsInARow < 2 * SENTENCE)
                    ? text.opening(rule.phrase())
                    : Optional.empty();
            if (hit.isPresent()) {
                rule.action().accept(hit.get());
                wordsInARow = rule.phrase().equals(RowWordings.HARMLESS) ? wordsInARow : 0;
                return hit.get().all();
            }
        }
        Optional<Hit> skipped = text.opening(RowWordings.WORD);
        Passage word = skipped.map(Hit::all).orElse(text.first(1));
        boolean longList = skipped.flatMap(hit -> hit.optional("list")).isPresent();
        if (unread.size() <= MOST_UNREAD && (longList || word.has(FIGURE))) {
            unread.add(new Unread(word, wordsInARow >= SENTENCE));
        }
        wordsInARow += word.has(PLAIN_WORD) ? 1 : 0;
        return word;
    }

    private void factor(Hit row) {
        rowsAtLastRatio = rows.count();
        boolean exception = row.part("label").has(ALL_OTHERS);
        ratios.add(new Factor(
                row.part("ratio"),
                exception ? List.of() : codes(row, "label"),
                new ArrayList<>(rowProducts.current())));
    }

    private void close(Hit row) {
        closes.add(new Close(
                row.part("owner").lowerCase(),
                row.part("price"),
                row.all().lowerCase().contains("basket")));
    }

    private void section(Hit heading) {
        rowProducts.openSection(codes(heading, "codes"));
        if (!ratios.isEmpty() && rows.count() == rowsAtLastRatio) {
            ratios.get(ratios.size() - 1).beside().addAll(rowProducts.current());
        }
        table = Table.NONE;
    }

    private void heading(Table kind, Hit heading) {
        List<ProductCode> named = RowProducts.withWeeks(
                codes(heading, "codes"),
                heading.optional("weeks").map(Passage::words).orElse(""));
        rowProducts.openTable(named.isEmpty() ? codes(heading, "lead") : named);
        table = kind;
    }

    private void strike(Hit row) {
        if (table != Table.STRIKES) {
            rowProducts.openTable(List.of());
            table = Table.STRIKES;
        }
        Integer version = Integer.valueOf(row.part("version").words());
        String before = row.part("old").words().replace(',', '.');
        String after = row.part("new").words().replace(',', '.');
        rowProducts.forEach(product -> rows.strikes.add(new PublishedResult.Strike(product, before, version, after)));
        firstRows.putIfAbsent("strikes", row.all());
    }

    private void size(Hit row) {
        rowProducts.nameInRow(codes(row, "codes"));
        Integer version = row.part("lead")
                .find(VERSION)
                .or(() -> row.optional("trail").flatMap(trail -> trail.find(VERSION)))
                .map(hit -> Integer.valueOf(hit.part("version").words()))
                .orElse(null);
        boolean lepo = row.all().has(LEPO);
        BigDecimal before = row.optional("old").map(Values::number).orElse(null);
        rowProducts.forEach(
                product -> rows.sizes.add(new PublishedResult.Size(product, lepo, version, before, row.number("new"))));
        firstRows.putIfAbsent("sizes", row.all());
    }

    private void price(Hit row) {
        if (table != Table.PRICES) {
            rowProducts.openTable(table == Table.SIZES ? rowProducts.current() : List.of());
            table = Table.PRICES;
        }
        rowProducts.nameInRow(codes(row, "codes"));
        BigDecimal before = row.optional("old").map(Values::number).orElse(null);
        for (YearMonth month : DateWords.expiries(row.part("months"))) {
            rowProducts.forEach(
                    product -> rows.prices.add(new PublishedResult.Price(product, month, before, row.number("new"))));
        }
        firstRows.putIfAbsent("prices", row.all());
    }

    private void payment(Hit row) {
        BigDecimal amount = row.number("amount");
        rows.payments.add(new PublishedResult.Payment(
                Values.code(row.part("code")),
                DateWords.expiries(row.part("months")).get(0),
                row.number("strike"),
                PutCall.parse(row.part("right").words()),
                row.optional("sign").isPresent() ? amount.negate() : amount));
        firstRows.putIfAbsent("payments", row.all());
        table = Table.NONE;
    }

    private void skipped(Hit sentence) {
        List<ProductCode> products = RowProducts.skippedIn(sentence.part("codes"));
        rows.notAdjusted.addAll(products);
        if (!products.isEmpty()) {
            firstRows.putIfAbsent("notAdjusted", sentence.all());
        }
    }

    private static List<ProductCode> codes(Hit hit, String part) {
        return hit.optional(part).stream()
                .flatMap(list -> Values.capitalCodes(list).stream())
                .map(Values::code)
                .toList();
    }
}
