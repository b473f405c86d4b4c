package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Close;
import dev.exdate.documents.notice.draft.Draft;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;

/** Tells the share's own closing price from that of an acquirer or a distributed share. */
public final class Closes {
    private static final int SHORTEST_NAME = 3;

    private Closes() {}

    /** Takes the other company's close out of the draft's. A lone close without a name is the other's if {@code needed}. */
    static Optional<Close> takeOther(EventText announcement, Draft draft, boolean needed) {
        // A lone close is the share's own, under whatever name, unless the prose knows that name as another company's.
        if (!needed
                && draft.closes.size() == 1
                && (draft.company().isEmpty()
                        || announcement.prose().stream()
                                .noneMatch(prose -> letters(prose.lowerCase())
                                        .contains(letters(draft.closes.get(0).owner()))))) {
            return Optional.empty();
        }
        List<Close> others =
                draft.closes.stream().filter(close -> !isOwn(close, draft)).toList();
        List<Close> named =
                others.stream().filter(close -> !close.owner().isEmpty()).toList();
        List<Close> candidates = named.isEmpty() && needed ? others : named;
        if (candidates.size() != 1) {
            return Optional.empty();
        }
        draft.closes.remove(candidates.get(0));
        return Optional.of(candidates.get(0));
    }

    /** For a result without terms whose event involves another share: that share's close is not the cum price. */
    public static void dropOthers(Draft draft) {
        draft.closes.removeIf(close -> !close.owner().isEmpty() && !isOwn(close, draft));
    }

    /** Makes the cum price of the closes that are left. */
    public static void settleOwn(Draft draft) {
        List<Close> own =
                draft.closes.stream().filter(close -> isOwn(close, draft)).toList();
        for (Close close : own.isEmpty() ? draft.closes : own) {
            draft.cumPrice.state(close.price(), close.amount());
            close.currency()
                    .filter(currency -> draft.cumCurrency.isEmpty())
                    .ifPresent(currency -> draft.cumCurrency.state(currency, close.amount()));
        }
    }

    private static boolean isOwn(Close close, Draft draft) {
        String owner = letters(close.owner());
        if (owner.length() < SHORTEST_NAME) {
            return false;
        }
        return draft.company()
                .map(name -> letters(name.lowerCase()))
                .filter(name -> name.length() >= SHORTEST_NAME && (name.contains(owner) || owner.contains(name)))
                .isPresent();
    }

    /** A name without accents, punctuation and legal form, in which a page's spellings of it differ. */
    private static String letters(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("[\\p{M}.]", "")
                .replaceAll("\\b(?:ag|se|sa|nv|plc|spa|oyj|ab|ltd|inc|of|shares?)\\b|[^a-z0-9]", "");
    }

    /** The same for a result without terms. */
    public static void settleAlone(Draft draft) {
        settleOwn(draft);
        Pence.settle(null, draft);
    }
}
