/** Euronext's Corporate Action Notice and its Final Notice. */
package dev.exdate.documents.notice.euronext;
