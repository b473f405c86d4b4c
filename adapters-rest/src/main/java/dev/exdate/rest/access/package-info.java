/** Who is calling: by API token or OIDC, with the same roles. */
package dev.exdate.rest.access;
