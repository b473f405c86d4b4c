/** Exact arithmetic: a {@link dev.exdate.domain.number.Fraction} stays exact until a {@link dev.exdate.domain.number.Rounding} ends it. */
package dev.exdate.domain.number;
