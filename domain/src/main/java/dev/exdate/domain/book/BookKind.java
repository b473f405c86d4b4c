package dev.exdate.domain.book;

import java.util.Locale;

/** The files that make up a book. */
public enum BookKind {
    CONTRACTS,
    POSITIONS,
    ORDERS,
    SETTLEMENTS,
    CLOSES,
    DIVIDENDS;

    /** The name in routes and commands: {@code contracts}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
