/** A firm's own statements: making series of their rows, and taking them into the book. */
package dev.exdate.application.statement;
