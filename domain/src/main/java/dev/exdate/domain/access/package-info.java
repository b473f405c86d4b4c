/** Who acts, with which roles, and the trail that they leave. */
package dev.exdate.domain.access;
