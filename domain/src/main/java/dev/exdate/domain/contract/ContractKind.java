package dev.exdate.domain.contract;

/** What a series is, as far as its adjustment differs. */
public enum ContractKind {
    OPTION,
    /** A low exercise price option: its strike stays, so its size takes the whole adjustment. */
    LEPO,
    FUTURE,
    DIVIDEND_FUTURE;

    public boolean isOption() {
        return this == OPTION || this == LEPO;
    }
}
