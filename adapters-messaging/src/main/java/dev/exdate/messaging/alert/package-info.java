/** Alerts by mail and by webhook. */
package dev.exdate.messaging.alert;
