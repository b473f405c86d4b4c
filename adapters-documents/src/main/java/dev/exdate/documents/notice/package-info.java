/**
 * Reads exchanges' notices, in layers: {@code format} turns bytes into text, {@code text} cleans it and matches
 * phrases, {@code euronext}, {@code eurex}, {@code occ} and {@code swift} find a layout's fields, {@code terms} and {@code result}
 * parse the event and the published figures, {@code review} checks the whole document, and
 * {@code draft} gathers values, evidence and findings.
 */
package dev.exdate.documents.notice;
