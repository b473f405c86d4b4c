/** Kafka: events out through the relay, notices and prices in. It is on only if a broker is configured. */
package dev.exdate.messaging.kafka;
