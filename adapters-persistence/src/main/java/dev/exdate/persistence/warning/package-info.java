/** Alerts that wait for delivery, and the signs of a missed notice. */
package dev.exdate.persistence.warning;
