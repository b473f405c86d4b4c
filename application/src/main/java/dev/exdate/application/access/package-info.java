/** Tokens, the audit trail, and requests that must not be carried out twice. */
package dev.exdate.application.access;
