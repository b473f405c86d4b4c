/**
 * What a document says. A {@link dev.exdate.domain.notice.NoticeReader} turns bytes into a {@link
 * dev.exdate.domain.notice.Reading}: fields as printed, the evidence for each, and findings about what is unsure.
 */
package dev.exdate.domain.notice;
