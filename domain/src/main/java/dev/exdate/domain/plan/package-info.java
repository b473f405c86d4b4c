/**
 * What an action does to a book. The {@link dev.exdate.domain.plan.Planner} is a pure function of action, rulebook,
 * market data and contracts; preview shows its {@link dev.exdate.domain.plan.Plan}, and end of day books it.
 */
package dev.exdate.domain.plan;
