package dev.exdate.domain.internal.finding;

/** What the plan of an action finds. */
public enum PlanCode implements FindingCode {
    ACQUIRER_ISIN_MISSING(true),
    BASKET_COMPONENT_TAKEN_OVER(true),
    BOOK_ALREADY_ADJUSTED(true),
    CASH_NOT_BELOW_PRICE(true),
    CLOSE_MISSING(true),
    CURRENCY_DIFFERS(true),
    DELIVERABLE_AMBIGUOUS(true),
    EVENT_NAMES_BASKET(true),
    FAIR_VALUE_NAME_UNKNOWN(true),
    FAIR_VALUE_NOT_ESTIMATED(true),
    FX_RATE_MISSING(true),
    IMPLAUSIBLE_OFFER(true),
    IMPLAUSIBLE_RATIO(true),
    MOSTLY_CASH(true),
    NEW_ROOT_MISSING(true),
    NOTHING_PUBLISHED(true),
    OFFER_NOT_UNCONDITIONAL(true),
    OPEN_INTEREST_UNKNOWN(true),
    ORDINARY_DIVIDEND_SAME_DAY(true),
    OTHER_CLOSE_MISSING(true),
    O_CLASS_CODE_MISSING(true),
    O_CLASS_CODE_TAKEN(true),
    POSITION_FACTOR_DISAGREES(true),
    PRODUCT_NOT_IN_MEMO(true),
    PRODUCT_ON_OTHER_SHARE(true),
    PRODUCT_RATIO_DIFFERS(true),
    RATE_MISSING(true),
    RATIO_UNEXPLAINED(true),
    RECONCILIATION_BREAK(true),
    RULE_NOT_KNOWN(true),
    SETTLEMENT_PRICE_MISSING(true),
    SHARE_NOT_DELIVERED(true),
    SPUN_OFF_ISIN_MISSING(true),
    THRESHOLD_NOT_CHECKED(true),
    TICK_SIZE_MISSING(true),
    TICKER_CHANGED(true),
    VOLATILITY_MISSING(true),
    AVERAGE_PRICE_ASSUMED(false),
    BASKET_ISIN(false),
    EXPIRES_EARLY(false),
    EXPIRY_CASH_NOT_BOOKED(false),
    FAIR_VALUE_ESTIMATED(false),
    MEMO_DIFFERS(false),
    NO_ADJUSTMENT(false),
    NO_OPEN_INTEREST(false),
    NO_TWIN(false),
    NOT_IN_BOOK(false),
    ORDINARY_DIVIDEND_DIFFERS(false),
    ORDINARY_DIVIDEND_IMPORTED(false),
    PRODUCT_NOT_IN_BOOK(false),
    PRODUCT_NOT_IN_NOTICE(false),
    PUBLISHED_RATIO_IMPLIES(false);

    private final boolean canHold;

    PlanCode(boolean canHold) {
        this.canHold = canHold;
    }

    /** Whether it can stop an action, and so needs a row in the manual. */
    public boolean canHold() {
        return canHold;
    }
}
