/** Sets the exchange's published figures against a plan's, before or after it is booked. */
package dev.exdate.domain.reconciliation;
