package dev.exdate.domain.contract;

/** Whether a series trades. Only a delisted one is out of the reach of adjustments. */
public enum ContractStatus {
    ACTIVE,
    SUSPENDED,
    HALTED,
    DELISTED
}
