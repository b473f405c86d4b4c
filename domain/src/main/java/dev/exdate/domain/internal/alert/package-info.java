/** Alerts for people, and the ports that keep and deliver them. */
package dev.exdate.domain.internal.alert;
