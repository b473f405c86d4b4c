/** A reading while it is gathered: each value with its evidence, and a finding wherever two statements differ. */
package dev.exdate.documents.notice.draft;
