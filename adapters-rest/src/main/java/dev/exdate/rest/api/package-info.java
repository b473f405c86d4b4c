/** The routes under {@code /api/v1}. Each parses, calls one use case and maps its result. */
package dev.exdate.rest.api;
