package dev.exdate.documents.notice.occ;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Section;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What one contract delivers: one item, or a numbered list of securities, cash and cash in lieu of a fraction. */
final class Deliverable {
    static final Phrase LABEL = Phrase.of("(?:new )?deliverables?(?: per contract ?:?| ?:)");

    private static final String SECURITY = "(?<quantity>" + UsNotation.NUMBER + ") (?:\\(new\\) )?"
            + "(?:(?!changes|remains|yields|equals)(?:(?![+=])[^ ()$:]{1,40}|\\([^ ()$:]{1,12}\\)) ){1,16}?\\((?!new\\)|the\\))(?<symbol>"
            + UsNotation.SYMBOL + ")\\)";
    private static final String CASH =
            "\\$ ?(?<cash>" + UsNotation.NUMBER + ")(?: net| in)? cash(?: \\([^()]{1,80}\\))?";
    private static final String FRACTION =
            "cash[- ]in[- ]lieu of (?:approximately |approx\\. )?(?<fraction>" + UsNotation.NUMBER
                    + ") (?:fractional )?(?:\\(new\\) )?(?<of>[^$:]{0,80}?)(?:shares?|ad[rs]s?|units?|rights?|warrants?)\\b";
    private static final Phrase ITEM = Phrase.of(SECURITY + "|" + CASH + "|" + FRACTION);
    private static final Phrase NUMBERED = Phrase.of("(?<![^ ])(?<place>\\d)\\) ");
    private static final Phrase END =
            Phrase.of("(?:cusips?|settlement|pricing|multiplier|strike|old strike|delayed|acceleration|background|note"
                    + "|the underlying price|number of contracts)\\b|" + UsNotation.SYMBOL + ":");
    private static final Phrase FIGURE = Phrase.of("\\$|\\d");
    private static final int MOST_LABELS = 10;
    private static final int LONGEST_LIST = 2000;
    private static final int LONGEST_TAIL = 60;

    private Deliverable() {}

    /** The deliverable under the section's label, or nothing if there is none or it was not understood. */
    static Optional<Basket> read(Passage section, Draft draft) {
        List<Optional<Basket>> stated = section.findAll(LABEL).stream()
                .limit(MOST_LABELS)
                .map(label -> readList(section.after(label.all()).first(LONGEST_LIST), draft))
                .distinct()
                .toList();
        if (stated.size() > 1) {
            differs(draft);
        }
        return stated.stream().findFirst().orElse(Optional.empty());
    }

    static void differs(Draft draft) {
        draft.findings.block(
                ReadingCode.TERMS_NOT_UNDERSTOOD,
                "terms",
                "The memo states several deliverables. Check each against its root, and enter the terms.");
    }

    /** Whether the section has the label but nothing to put under it, because its values have come after the next heading. */
    static boolean isTornOff(Passage section) {
        return section.has(LABEL) && !section.startingAt(LABEL).has(ITEM);
    }

    private static Optional<Basket> readList(Passage rest, Draft draft) {
        Basket basket = new Basket(List.of());
        for (Passage words : items(rest)) {
            Optional<Hit> item = words.opening(ITEM)
                    .filter(hit -> !words.after(hit.all())
                            .until(END)
                            .first(LONGEST_TAIL)
                            .has(FIGURE));
            Optional<Basket> more = item.isEmpty() ? Optional.empty() : add(item.get(), basket);
            if (item.isEmpty() || more.isEmpty()) {
                draft.findings.block(
                        ReadingCode.TERMS_NOT_UNDERSTOOD,
                        "terms",
                        "The deliverable " + words.first(80).quoted()
                                + " was not understood. Enter the new deliverable.");
                return Optional.empty();
            }
            basket = more.get();
            draft.cite("result.contracts", item.get().all());
            draft.use(item.get().all());
        }
        return Optional.of(basket);
    }

    private static List<Passage> items(Passage text) {
        Optional<Hit> first = text.find(ITEM);
        List<Section> numbered = Section.cut(text, NUMBERED);
        if (numbered.isEmpty()
                || first.filter(item -> item.all().sourceStart()
                                < numbered.get(0).label().all().sourceStart())
                        .isPresent()) {
            return List.of(first.map(item -> text.startingAt(item.all())).orElse(text));
        }
        List<Passage> items = new ArrayList<>();
        for (Section item : numbered) {
            if (!items.isEmpty() && item.label().part("place").words().equals("1")) {
                break;
            }
            // A list that skips a number has lost an item, and the label then stands in for it.
            items.add(
                    item.label().number("place").intValue() == items.size() + 1
                            ? item.body()
                            : item.label().all());
        }
        return items;
    }

    private static Optional<Basket> add(Hit item, Basket basket) {
        if (item.optional("cash").isPresent()) {
            return Optional.of(basket.plus(new Money(UsNotation.number(item.part("cash")), UsNotation.DOLLAR)));
        }
        if (item.optional("symbol").isPresent()) {
            return Optional.of(basket.plus(new Basket.Component(
                    UsNotation.share(item.part("symbol")), UsNotation.number(item.part("quantity")))));
        }
        List<String> words =
                List.of(item.part("of").words().toUpperCase(Locale.ROOT).split("[ ()]", -1));
        List<Isin> all =
                basket.components().stream().map(Basket.Component::isin).toList();
        List<Isin> named = all.size() == 1 && item.part("of").isEmpty()
                ? all
                : all.stream().filter(share -> words.contains(share.symbol())).toList();
        return Optional.of(named)
                .filter(shares -> shares.size() == 1)
                .map(shares ->
                        basket.plus(new Basket.Component(shares.get(0), UsNotation.number(item.part("fraction")))));
    }
}
