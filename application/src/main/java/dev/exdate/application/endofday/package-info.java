/** End of day: starting runs, by hand or by the clock, and working through their steps. */
package dev.exdate.application.endofday;
