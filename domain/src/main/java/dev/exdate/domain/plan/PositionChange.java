package dev.exdate.domain.plan;

import dev.exdate.domain.contract.SeriesId;

/** One account's position in one series, before and after. */
public record PositionChange(
        String account, SeriesId series, long longBefore, long shortBefore, long longAfter, long shortAfter) {}
