package dev.exdate.domain.rulebook;

/** A rule as a result shows it: {@code ratio.decimals}, fitted, "R is rounded to 8 decimals". */
public record RuleNote(String name, RuleStatus status, String text) {}
