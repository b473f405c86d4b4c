package dev.exdate.domain.notice;

/**
 * Where a field came from.
 *
 * @param line the line of the document's text on which the words start, counted from 1
 * @param text the words, such as {@code CH0010567961}
 */
public record Evidence(int line, String text) {}
