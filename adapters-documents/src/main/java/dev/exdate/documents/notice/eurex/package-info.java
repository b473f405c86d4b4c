/** Eurex's numbered circular, Corporate Action Information form, web page and newsboard message. */
package dev.exdate.documents.notice.eurex;
