/** SWIFT MT564, the custodian's notice of an event on the share. */
package dev.exdate.documents.notice.swift;
