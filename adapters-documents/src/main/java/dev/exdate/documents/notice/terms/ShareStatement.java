package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import java.math.BigDecimal;
import java.util.List;

/** Two share counts as one sentence gives them. */
record ShareStatement(ShareWordings.Sense sense, Counts counts, Passage words) {
    private static final Phrase CLASS = Phrase.of(
            "(?:(?:redeemable|redemption|preference|preferred|savings?|non-voting|(?:class|series) [a-z]|[b-d])[- ]){1,3}shares?|vorzugsaktien?");
    private static final Phrase ADDITIONAL = Phrase.of("additional|further|extra|bonus|free|zusätzlich|weitere|gratis");

    /** So many new shares for so many old or held ones. */
    record Counts(BigDecimal newShares, BigDecimal oldShares) {
        Counts reversed() {
            return new Counts(/* newShares= */ oldShares, /* oldShares= */ newShares);
        }

        boolean grows() {
            return newShares.compareTo(oldShares) > 0;
        }

        boolean sameRatio(Counts other) {
            return newShares.multiply(other.oldShares).compareTo(other.newShares.multiply(oldShares)) == 0;
        }
    }

    /** Every pair of counts that the words can mean for this event. */
    List<Counts> meanings(Event event, boolean oldFirst) {
        List<Counts> meanings = switch (event) {
            case SPLIT, CONSOLIDATION -> asReplacement(event == Event.SPLIT);
            case BONUS -> asBonus();
            default -> {
                if (sense != ShareWordings.Sense.BARE) {
                    yield List.of(counts);
                }
                yield oldFirst && event == Event.RIGHTS
                        ? List.of(counts.reversed())
                        : List.of(counts, counts.reversed());
            }
        };
        return meanings.stream()
                .filter(meaning ->
                        meaning.newShares().signum() > 0 && meaning.oldShares().signum() > 0)
                .toList();
    }

    private List<Counts> asReplacement(boolean forward) {
        if (words.has(ADDITIONAL)) {
            return forward
                    ? List.of(new Counts(counts.newShares().add(counts.oldShares()), counts.oldShares()))
                    : List.of();
        }
        if (counts.newShares().compareTo(counts.oldShares()) == 0) {
            return List.of();
        }
        if (counts.grows() == forward) {
            return List.of(counts);
        }
        return switch (sense) {
            case BARE -> List.of(counts.reversed());
            case SHORT -> List.of(counts, counts.reversed());
            // A consolidation is sometimes headed "split"; the reverse is a contradiction.
            case REPLACE -> forward ? List.of(counts) : List.of();
            case FOR, BASKET -> List.of();
        };
    }

    private List<Counts> asBonus() {
        return switch (sense) {
            case FOR, SHORT, BASKET -> List.of(counts);
            case REPLACE -> List.of(added(counts));
            case BARE -> List.of(counts, counts.reversed(), added(counts), added(counts.reversed()));
        };
    }

    private static Counts added(Counts total) {
        return new Counts(total.newShares().subtract(total.oldShares()), total.oldShares());
    }

    /** Whether the shares that are given and the shares that are held are not of one class. */
    boolean givesAnotherClass() {
        return words.findAll(CLASS).size() == 1;
    }

    /** Whether this weight is the other's counts, to its last printed place. */
    boolean restates(ShareStatement other) {
        BigDecimal unit =
                BigDecimal.ONE.movePointLeft(Math.max(counts.newShares().scale(), 3));
        return other.sense != ShareWordings.Sense.BARE
                && counts.newShares()
                                .multiply(other.counts.oldShares())
                                .subtract(other.counts.newShares())
                                .abs()
                                .compareTo(unit.multiply(other.counts.oldShares()))
                        < 0;
    }
}
