/** What all routes share: limits on bodies, parameters, idempotency and problem documents. */
package dev.exdate.rest.http;
