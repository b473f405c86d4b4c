package dev.exdate.domain.adjustment;

import dev.exdate.domain.notice.Finding;
import java.util.List;

/**
 * A ratio with its working, and the series as adjusted by it.
 *
 * @param adjusted false where the event leaves sizes and prices alone
 * @param findings doubts about the ratio, which would hold a real action
 */
public record Calculation(
        Ratio ratio, boolean adjusted, Working working, List<AdjustedSeries> series, List<Finding> findings) {}
