/** How Exdate says no: a {@link dev.exdate.domain.refusal.Refusal} carries one or more faults, each with its mend. */
package dev.exdate.domain.refusal;
