package dev.exdate.rest.http;

/** The most bytes that a request may bring: as a notice, as a book file, and as JSON. */
public record BodyLimits(long notice, long bookFile, long json) {}
