/**
 * A document's words. A {@link dev.exdate.documents.notice.text.Phrase} matches a cleaned {@link
 * dev.exdate.documents.notice.text.Passage}, which always knows where in the original it stands.
 */
package dev.exdate.documents.notice.text;
