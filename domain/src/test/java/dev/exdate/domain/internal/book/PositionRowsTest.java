package dev.exdate.domain.internal.book;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.PositionRows.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PositionRowsTest {
    @Test
    void rowsComeBackWholeBySeriesAndAccountAndANameWithoutASeriesIsPassedOver() {
        Row lot = new Row(1024, "B", 1, 2, 3, true, -4);
        Row alias = new Row(0, "A", 5, 6, 7, false, 8);
        Row other = new Row(2, "B", 9, 10, 11, false, 12);
        Map<Integer, SeriesId> names =
                Map.of(1024, new SeriesId("Y"), 0, new SeriesId("Y"), 2, new SeriesId("X"), 5, new SeriesId("NO-ROWS"));
        List<Object> found = new ArrayList<>();

        try (PositionRows rows = new PositionRows()) {
            Stream.of(lot, new Row(1, "A", 1, 1, 4, false, 0), alias, other).forEach(rows::add);
            rows.bySeries(names::get, (series, group) -> found.addAll(List.of(series.value(), group)));
            assertThat(rows.size()).isEqualTo(4);
        }
        assertThat(found).containsExactly("X", List.of(other), "Y", List.of(alias, lot));
    }

    @Test
    void moreRowsThanFitInMemoryAtOnceAreAllHandedOverAndNoSeriesIsTornApart() {
        List<String> found = new ArrayList<>();

        try (PositionRows rows = new PositionRows()) {
            IntStream.range(0, 420_000).forEach(line -> rows.add(new Row(line % 6, "A", line, 0, line + 1, false, 0)));
            rows.bySeries(
                    name -> new SeriesId(name < 5 ? "FIRST" : "LAST"),
                    (series, group) -> found.add(series + " " + group.size() + " "
                            + group.stream().mapToLong(Row::longs).sum()));
        }
        // The last series has 5, 11, ... 419,999, and all lines add up to 419,999 x 420,000 / 2.
        assertThat(found).containsExactly("FIRST 350000 73499650000", "LAST 70000 14700140000");
    }
}
