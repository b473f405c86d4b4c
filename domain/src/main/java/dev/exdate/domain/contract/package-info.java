/** A {@link dev.exdate.domain.contract.Contract} is one series of a product: one expiry and, for an option, one strike. */
package dev.exdate.domain.contract;
