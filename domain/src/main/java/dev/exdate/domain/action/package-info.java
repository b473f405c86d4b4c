/**
 * One event on one venue, on its way to the book. A {@link dev.exdate.domain.action.CorporateAction} has a present
 * {@link dev.exdate.domain.action.Revision}, whose {@link dev.exdate.domain.action.Announcement} is what its documents
 * say (the {@link dev.exdate.domain.action.Dossier}) under what operators corrected.
 */
package dev.exdate.domain.action;
