/** Which days a market trades. {@link dev.exdate.domain.calendar.Calendars} joins the built-in ones with users' own. */
package dev.exdate.domain.calendar;
