/** The OpenAPI document. Quarkus lists the routes; {@code DocumentFilter} adds schemas, errors and examples. */
package dev.exdate.rest.openapi;
