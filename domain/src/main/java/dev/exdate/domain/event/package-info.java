/** What Exdate tells other systems. Events are written in the transaction of what they tell. */
package dev.exdate.domain.event;
