/** How adjusted contracts end: a dividend future's final price, an option's exercise, a Eurex product's succession. */
package dev.exdate.domain.settlement;
