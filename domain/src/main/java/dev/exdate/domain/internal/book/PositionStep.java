package dev.exdate.domain.internal.book;

import dev.exdate.domain.contract.SeriesId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a standing booking does to the quantities in one series: it multiplies them, closes them, or copies another series'. */
public record PositionStep(
        long booking,
        LocalDate exDay,
        long factor,
        @Nullable SeriesId twinOf) {}
