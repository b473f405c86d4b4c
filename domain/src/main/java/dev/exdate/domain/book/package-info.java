/** The user's book and market data as rows of files, and the ports through which they come and go. */
package dev.exdate.domain.book;
