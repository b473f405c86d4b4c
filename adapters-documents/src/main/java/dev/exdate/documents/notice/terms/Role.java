package dev.exdate.documents.notice.terms;

/** What an amount of money stands for. */
enum Role {
    /** A par value, or a figure that an update replaces. */
    ASIDE,
    DIVIDEND_DISADVANTAGE,
    SPECIAL,
    TOTAL,
    ORDINARY,
    SUBSCRIPTION,
    OFFER,
    /** Cash that comes with shares. */
    CASH_PART,
    /** A dividend that is called neither special nor ordinary. */
    DIVIDEND
}
