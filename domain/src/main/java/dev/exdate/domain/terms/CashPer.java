package dev.exdate.domain.terms;

/** Whether cash that comes with a consolidation is paid on the shares before it or after it. */
public enum CashPer {
    OLD_SHARE,
    NEW_SHARE
}
