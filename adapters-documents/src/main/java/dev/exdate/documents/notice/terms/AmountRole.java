package dev.exdate.documents.notice.terms;

/** What an amount of money stands for. */
enum AmountRole {
    /** A par value, or a figure that an update replaces. */
    ASIDE,
    DIVIDEND_DISADVANTAGE,
    SPECIAL,
    TOTAL,
    ORDINARY,
    SUBSCRIPTION,
    OFFER,
    /** A price that is called nothing more, such as the one on which contracts are settled. */
    PRICE,
    /** Cash that comes with shares. */
    CASH_PART,
    /** A dividend that is called neither special nor ordinary. */
    DIVIDEND
}
