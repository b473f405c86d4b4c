/** The market's small nouns: shares, money, venues and their calendars. Each checks itself when it is made. */
package dev.exdate.domain.market;
