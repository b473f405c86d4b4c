/** Eurex's result blocks, typed by hand or generated: the close, the R-factor, and rows of sizes, strikes and prices. */
package dev.exdate.documents.notice.result;
