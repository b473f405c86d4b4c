package dev.exdate.domain.book;

/** Which way an order trades. */
public enum Side {
    BUY,
    SELL
}
