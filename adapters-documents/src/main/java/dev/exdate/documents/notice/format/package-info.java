/** From bytes to text: plain text in its encodings, HTML and PDF, each within limits. */
package dev.exdate.documents.notice.format;
