/** What a back office must book for an adjustment: trades that close and open positions, and cash. */
package dev.exdate.domain.internal.instruction;
