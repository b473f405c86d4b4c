/**
 * The ratio method. An {@link dev.exdate.domain.adjustment.Adjustment} is one event under one rulebook; it takes each
 * {@link dev.exdate.domain.adjustment.Series} to an {@link dev.exdate.domain.adjustment.AdjustedSeries}. The {@link
 * dev.exdate.domain.adjustment.Calculator} is the stateless way in, and the end-of-day plan uses the same adjustment.
 */
package dev.exdate.domain.adjustment;
