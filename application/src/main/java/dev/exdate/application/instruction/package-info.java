/** The files that tell a back office what to book. */
package dev.exdate.application.instruction;
