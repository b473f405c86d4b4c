/** Contracts, positions, orders and market data as they stand. */
package dev.exdate.persistence.book;
