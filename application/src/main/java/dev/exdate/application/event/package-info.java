/** Events on their way out: read by cursor, or relayed to the broker. */
package dev.exdate.application.event;
