/** Theoretical prices for contracts that a cash offer closes. Only here is floating point used: these are estimates. */
package dev.exdate.domain.fairvalue;
