/** The folder from which a back office takes its instructions. */
package dev.exdate.messaging.outbox;
