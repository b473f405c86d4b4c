/**
 * A venue as a dated value. {@link dev.exdate.domain.rulebook.Rulebooks} picks the {@link
 * dev.exdate.domain.rulebook.Rulebook} in force; each of its rules says how sure it is, and the unsure ones come from
 * {@link dev.exdate.domain.rulebook.Assumptions}.
 */
package dev.exdate.domain.rulebook;
