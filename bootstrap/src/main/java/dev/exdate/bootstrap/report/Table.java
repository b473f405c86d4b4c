package dev.exdate.bootstrap.report;

import java.util.List;

/**
 * A table of a report, for any medium.
 *
 * @param headings one that starts with {@code >} has figures under it
 * @param total the rows that there are, of which these may be the first
 */
record Table(List<String> headings, List<List<String>> rows, long total) {}
