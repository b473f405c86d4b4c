/** Producers that make the plain use cases and adapters into beans. */
package dev.exdate.bootstrap.wiring;
