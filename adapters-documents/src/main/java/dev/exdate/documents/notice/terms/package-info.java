/**
 * From prose to terms. {@link dev.exdate.documents.notice.terms.TermsReader} gathers events, amounts and share counts
 * by their wordings, builds the terms that use them, and blocks on whatever is left over.
 */
package dev.exdate.documents.notice.terms;
