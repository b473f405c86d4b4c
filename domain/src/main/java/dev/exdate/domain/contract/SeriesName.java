package dev.exdate.domain.contract;

/** How a row of a file names its series: by the user's own id, or by what the series is. */
public sealed interface SeriesName permits SeriesId, SeriesKey {}
