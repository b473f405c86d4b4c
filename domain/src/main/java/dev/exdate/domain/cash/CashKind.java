package dev.exdate.domain.cash;

/** Why cash moves. */
public enum CashKind {
    EQUALISATION,
    VARIATION_MARGIN,
    /** The exchange's price for a contract closed on a cash offer. */
    FAIR_VALUE,
    /** Exdate's own, until the exchange's replaces it. */
    FAIR_VALUE_ESTIMATE
}
