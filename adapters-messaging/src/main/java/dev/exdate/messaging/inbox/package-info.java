/** The watched folder into which files are dropped. */
package dev.exdate.messaging.inbox;
