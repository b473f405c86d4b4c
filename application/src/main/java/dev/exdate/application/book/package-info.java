/** The user's book: loading and exporting it, looking through it, and what its contracts settle to. */
package dev.exdate.application.book;
