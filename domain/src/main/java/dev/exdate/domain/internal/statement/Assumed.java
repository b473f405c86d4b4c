package dev.exdate.domain.internal.statement;

/**
 * A default that stood in for what a file does not say.
 *
 * @param override the column or flag that replaces it
 */
public record Assumed(String text, String override) {}
