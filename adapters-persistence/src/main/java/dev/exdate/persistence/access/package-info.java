/** Tokens, the audit trail and idempotency receipts. */
package dev.exdate.persistence.access;
