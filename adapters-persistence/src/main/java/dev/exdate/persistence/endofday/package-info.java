/** Runs, their steps, and how far the schedule has come. */
package dev.exdate.persistence.endofday;
