/** The {@code EXDATE_*} variables, checked once and turned into typed values and Quarkus's own properties. */
package dev.exdate.bootstrap.settings;
