/** The outbox that transactions write, and the event log that is made from it. */
package dev.exdate.persistence.event;
