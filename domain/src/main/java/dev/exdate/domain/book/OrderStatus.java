package dev.exdate.domain.book;

/** Whether an order still rests in the order book. */
public enum OrderStatus {
    OPEN,
    CANCELLED
}
