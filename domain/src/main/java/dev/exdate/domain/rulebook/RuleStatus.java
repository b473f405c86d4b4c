package dev.exdate.domain.rulebook;

/** How sure a rule is. */
public enum RuleStatus {
    /** Printed by the exchange. */
    STATED,
    /** Reproduces the figures that the exchange published. */
    FITTED,
    /** The best reading, not verified; a setting changes it. */
    ASSUMED
}
