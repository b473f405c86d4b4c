/** What every store shares: transactions, pages, and the failure that is worth another try. */
package dev.exdate.domain.storage;
