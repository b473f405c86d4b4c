package dev.exdate.domain.internal.book;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.notice.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatchTest {
    @Test
    void anAcceptedDisagreementStaysAcceptedTheNextDayUnlessItsFiguresChange() {
        Watch accepted = Watch.NONE
                .with(Watch.Check.QUANTITIES, List.of(disagreement(11, "10")))
                .accepted();

        assertThat(accepted.with(Watch.Check.QUANTITIES, List.of(disagreement(12, "10")))
                        .open())
                .isEmpty();
        assertThat(accepted.with(Watch.Check.QUANTITIES, List.of(disagreement(12, "11")))
                        .open())
                .containsExactly(disagreement(12, "11"));
    }

    @Test
    void aCheckWithdrawsOnlyItsOwnWarningsAndEachCodeIsShownOnce() {
        Watch watch = Watch.NONE
                .with(
                        Watch.Check.AGE,
                        List.of(new Watch.Warning(Watch.Check.AGE, Watch.Code.POSITIONS_OLD, "Old.", null)))
                .with(Watch.Check.QUANTITIES, List.of(disagreement(11, "10"), disagreement(11, "12")));

        assertThat(watch.findings())
                .extracting(Finding::message)
                .containsExactly("Found 10 on day 11. There is 1 more like it.", "Old.");
        assertThat(watch.with(Watch.Check.AGE, List.of()).has(Watch.Check.AGE)).isFalse();
        assertThat(watch.with(Watch.Check.AGE, List.of()).has(Watch.Check.QUANTITIES))
                .isTrue();
    }

    private static Watch.Warning disagreement(int day, String found) {
        return new Watch.Warning(
                Watch.Check.QUANTITIES,
                Watch.Code.BOOK_DISAGREES,
                "Found " + found + " on day " + day + ".",
                new Watch.Disagreement("A", Records.CALL.seriesId(), "broker", Records.day(day), "50", found));
    }
}
