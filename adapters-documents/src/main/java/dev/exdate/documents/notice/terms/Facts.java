package dev.exdate.documents.notice.terms;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What prose states: events, amounts by role, share counts, and the figures that no wording explains. */
final class Facts {
    private static final int NEARBY = 80;
    private static final Phrase PLAIN_MONEY = Phrase.of("{money}");
    private static final Phrase MONEY = Phrase.of("{money}|{number} ?(?:euro ?)?cents?\\b|\\$ ?{number}");
    private static final Phrase FIGURE = Phrase.of(
            "\\d[\\d.,]{0,24}+(?![\\p{L}&]|-\\p{L})|{numberword} {words}{shares}|{numberword}(?= {words}{numberword} {words}{shares})");
    private static final Phrase NEVER_A_TERM = Phrase.of("{date}|{factor} (?:resulting |is |of |von ){words}{decimal}");
    private static final Phrase HARMLESS = Phrase.of("(?:19|20)\\d\\d(?:/\\d{2,4})?\\b(?![.,]\\d)"
            + "|\\d{1,2}(?:\\.\\d{1,2}){2,4}(?: \\(\\d{1,2}\\))?|{number} ?{scale}|\\d{1,2}\\.? {month}\\b|0 ?open ?interest"
            + "|{number} shares per contract|(?:www\\.|https?:)[^ ]{1,200}"
            + "|(?:circular|rundschreiben|info|action) \\d{3}(?:/\\d\\d)?|\\d{1,2}:\\d\\d ?(?:ces?t|mes?z|uhr)");
    /** This sentence is pasted from page to page, and names the wrong event at times. */
    private static final Phrase STOCK_SENTENCE =
            Phrase.of("(?<=\\. |^)the [^.\\d]{1,80} will (?:result in|lead to) an adjustment");

    final Map<Event, Passage> events = new LinkedHashMap<>();
    final Map<AmountRole, List<Passage>> amounts = new EnumMap<>(AmountRole.class);
    final List<ShareStatement> shares = new ArrayList<>();
    final List<Passage> unexplained = new ArrayList<>();

    /** Lays a newer text over what is known: what it states anew replaces the older statement. */
    void update(Passage text) {
        Passage prose = Sums.totalled(text);
        Event.namedIn(prose.without(STOCK_SENTENCE)).forEach(events::putIfAbsent);
        BitSet claimed = new BitSet();
        List<Passage> statements = new ArrayList<>();
        prose.findAll(NEVER_A_TERM).forEach(figure -> claim(figure.all(), claimed));
        readAmounts(prose, claimed, statements);
        readShares(prose, claimed, statements);
        readByCue(prose, claimed, statements);
        prose.findAll(MONEY).forEach(money -> leaveOver(money.all(), claimed));
        prose.findAll(HARMLESS).forEach(harmless -> claim(harmless.all(), claimed));
        BitSet near = new BitSet();
        statements.forEach(statement -> claim(prose.around(statement, NEARBY), near));
        for (Hit figure : prose.findAll(FIGURE)) {
            if (near.get(figure.all().sourceStart())) {
                leaveOver(figure.all(), claimed);
            }
        }
    }

    /** Takes the figures in these words as read. Any other share counts are then left over. */
    void explain(Passage words) {
        shares.forEach(statement -> unexplained.add(statement.words()));
        unexplained.removeIf(words::overlaps);
    }

    List<Passage> unexplainedMoney() {
        return unexplained.stream()
                .filter(figure -> figure.opening(PLAIN_MONEY).isPresent())
                .toList();
    }

    /** Makes these the only amounts with a role. Any other is left over. */
    void keepOnly(Passage special, Optional<Passage> ordinary) {
        amounts.values().forEach(unexplained::addAll);
        amounts.clear();
        amounts.put(AmountRole.SPECIAL, List.of(special));
        ordinary.ifPresent(amount -> amounts.put(AmountRole.ORDINARY, List.of(amount)));
        amounts.values().forEach(unexplained::removeAll);
    }

    /** Makes this the offer price. Other figures are the offer's history and parts, except a bid that may be newer: a higher one, or a lower one that follows this price in the same text. */
    void closeOn(Passage price, Passage rest) {
        List<Passage> newer = amounts.getOrDefault(AmountRole.OFFER, List.of()).stream()
                .filter(bid -> Values.currency(bid).equals(Values.currency(price)))
                .filter(bid -> {
                    int order = Values.number(bid).compareTo(Values.number(price));
                    return order > 0 || (order < 0 && rest.overlaps(bid));
                })
                .toList();
        forget();
        shares.clear();
        amounts.put(AmountRole.OFFER, List.of(price));
        unexplained.addAll(newer);
    }

    void forget() {
        amounts.clear();
        unexplained.clear();
    }

    boolean hasFigures() {
        return !amounts.isEmpty() || !shares.isEmpty();
    }

    private void readAmounts(Passage prose, BitSet claimed, List<Passage> statements) {
        Map<AmountRole, List<Passage>> stated = new EnumMap<>(AmountRole.class);
        for (AmountWordings.Wording wording : AmountWordings.ALL) {
            for (Hit hit : prose.findAll(wording.phrase())) {
                Passage amount = hit.part("x");
                if (claim(amount, claimed)) {
                    stated.computeIfAbsent(wording.role(), role -> new ArrayList<>())
                            .add(amount);
                    statements.add(amount);
                }
            }
        }
        // "Raised from 37.00 to 37.59" also retires the 37.00 of an earlier sentence.
        Set<BigDecimal> retired = new TreeSet<>();
        requireNonNullElse(stated.remove(AmountRole.ASIDE), List.<Passage>of())
                .forEach(old -> retired.add(Values.number(old)));
        stated.forEach((role, all) -> {
            List<Passage> current = all.stream()
                    .filter(amount -> !retired.contains(Values.number(amount)))
                    .toList();
            amounts.put(role, current.isEmpty() ? all : current);
        });
    }

    /** An amount that no wording reaches takes the role that is last named before it, if that role has none yet. */
    private void readByCue(Passage prose, BitSet claimed, List<Passage> statements) {
        for (Hit money : prose.findAll(PLAIN_MONEY)) {
            Passage amount = money.all();
            if (!claimed.get(amount.sourceStart())) {
                AmountWordings.cue(prose.sentence(amount).before(amount))
                        .filter(role -> !amounts.containsKey(role))
                        .ifPresent(role -> {
                            claim(amount, claimed);
                            amounts.put(role, List.of(amount));
                            statements.add(amount);
                        });
            }
        }
    }

    private void readShares(Passage prose, BitSet claimed, List<Passage> statements) {
        List<ShareStatement> stated = new ArrayList<>();
        for (ShareWordings.Wording wording : ShareWordings.ALL) {
            for (Hit hit : prose.findAll(wording.phrase())) {
                Optional<Passage> old = hit.optional("old");
                boolean oldIsSound = old.map(count -> !claimed.get(count.sourceStart()))
                        .orElseGet(() -> hit.optional("noun")
                                .filter(noun -> noun.has(ShareWordings.NEEDS_A_COUNT))
                                .isEmpty());
                if (oldIsSound && claim(hit.part("new"), claimed)) {
                    old.ifPresent(count -> claim(count, claimed));
                    ShareStatement.Counts counts = new ShareStatement.Counts(
                            hit.number("new"), old.map(Values::number).orElse(BigDecimal.ONE));
                    stated.add(new ShareStatement(wording.sense(), counts, hit.all()));
                    statements.add(hit.all());
                }
            }
        }
        if (!stated.isEmpty()) {
            shares.clear();
            shares.addAll(stated);
        }
    }

    private void leaveOver(Passage figure, BitSet claimed) {
        if (claim(figure, claimed)) {
            unexplained.add(figure);
        }
    }

    /** Marks the words as explained, and says whether they were still open. */
    private static boolean claim(Passage words, BitSet claimed) {
        boolean open = !claimed.get(words.sourceStart());
        claimed.set(words.sourceStart(), words.sourceEnd());
        return open;
    }
}
