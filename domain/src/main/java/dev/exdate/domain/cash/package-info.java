/** Money that an adjustment moves: what each series owes a long contract, and the ledger of positions' amounts. */
package dev.exdate.domain.cash;
