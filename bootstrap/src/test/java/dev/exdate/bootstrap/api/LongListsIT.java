package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Program;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A bonus issue of 1 for 7 on options that settle at 25p: 25 x (1143 x 0.875 - 1000) is 1 pound on 32 contracts. */
@QuarkusIntegrationTest
class LongListsIT extends ServiceTest {
    private record Held(String series, String account, int pounds) {
        String entry(int sign) {
            return series + " " + account + " " + sign * pounds + ".00";
        }
    }

    private static String series(int n) {
        return "HW-" + (10_000 + n);
    }

    private static String csv(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(joining("\n", header + "\n", "\n"));
    }

    private String approvedOn(int seriesCount, List<Held> positions) {
        String contracts = csv(
                "series_id,venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,put_call,strike,version,contract_size,strike_decimals,price_decimals",
                seriesCount,
                n -> series(n) + ",ICE,HWM,OPTION,false,GB0099004045,GBX,XLON,1000,2026-06-19,C," + (800 + 8 * n)
                        + ",0,1000,0,2");
        maker.load("contracts", contracts).ok();
        maker.load("positions", csv("account,series_id,long,short", positions.size(), n -> {
                    Held held = positions.get(n);
                    return held.account() + "," + held.series() + "," + 32 * held.pounds() + ",0";
                }))
                .ok();
        maker.load(
                        "settlements",
                        csv(
                                "date,series_id,settlement_price,open_interest",
                                seriesCount,
                                n -> "2026-03-12," + series(n) + ",25,"))
                .ok();
        return approved(
                maker.enter(
                        "{'venue': 'ICE', 'isin': 'GB0099004045', 'effectiveDate': '2026-03-13', 'terms': {'type': 'BONUS_ISSUE', 'newShares': 1, 'heldShares': 7}}"));
    }

    private List<String> everyPage(String query) {
        List<String> entries = new ArrayList<>();
        for (String after = ""; after != null; ) {
            JsonNode page = maker.get("cash?" + query + after);
            entries.addAll(each(page.path("items"), "series", "account", "amount/amount"));
            after = page.hasNonNull("next") ? "&after=" + page.path("next").asText() : null;
        }
        return entries;
    }

    private static List<String> paidThenReversed(List<Held> positions, String accounts) {
        return Stream.of(-1, 1)
                .flatMap(sign -> positions.stream()
                        .filter(held -> held.account().matches(accounts))
                        .map(held -> held.entry(sign)))
                .toList();
    }

    @Test
    void thePagesOfTheLedgerGiveEachEntryOnceForCommonAndRareAccounts() {
        // More series than a page looks through before it asks which of them the account holds.
        int seriesCount = 5_200;
        List<Held> positions = new ArrayList<>();
        for (int n = 0; n < seriesCount; n++) {
            positions.add(new Held(series(n), "COMMON", 1 + n % 7));
            if (n == 3 || n == 5_150) {
                positions.add(new Held(series(n), "RARE", 9));
            }
            if (n % 400 == 0) {
                positions.add(new Held(series(n), "SPARSE", 11));
            }
        }
        String id = approvedOn(seriesCount, positions);
        maker.runDay(Examples.CUM_DAY);
        maker.post("actions/" + id + "/reversal", "{'reason': 'Wrong terms'}").ok();
        checker.post("actions/" + id + "/reversal/approval", "{}").ok();

        assertThat(everyPage("limit=401")).isEqualTo(paidThenReversed(positions, ".*"));
        assertThat(everyPage("limit=1000&actionId=" + id)).isEqualTo(paidThenReversed(positions, ".*"));
        assertThat(everyPage("limit=1000&account=COMMON")).isEqualTo(paidThenReversed(positions, "COMMON"));
        assertThat(everyPage("limit=1&account=RARE")).isEqualTo(paidThenReversed(positions, "RARE"));
        assertThat(everyPage("limit=3&account=SPARSE&actionId=" + id)).isEqualTo(paidThenReversed(positions, "SPARSE"));
        assertThat(everyPage("account=NOBODY")).isEmpty();

        maker.load(
                        "positions?mode=replace&asOf=2026-03-12",
                        "account,series_id,long,short\nCOMMON," + series(0) + ",1,0")
                .ok();
        assertThat(everyPage("limit=5&account=SPARSE"))
                .as("an account that has left")
                .isEqualTo(paidThenReversed(positions, "SPARSE"));
    }

    @Test
    void aPageMayEndInsideASeriesAndTheCommandCountsWhatItLeavesOut() {
        List<Held> positions = IntStream.range(0, 23 * 3)
                .mapToObj(n -> new Held(series(n / 3), "A" + n % 3, 1 + n))
                .toList();
        approvedOn(23, positions);

        Program.Ended ended = Program.run(database.settings(), "eod", "--date", Examples.CUM_DAY);

        assertThat(ended.exit()).as(ended.err()).isZero();
        // It shows 20 of the 23 contracts, of the 69 positions, and of their payments.
        assertThat(ended.out().lines().map(String::strip).filter(line -> line.startsWith("...")))
                .containsExactly("... and 3 more", "... and 49 more", "... and more");
        for (int limit : List.of(1, 2, 4)) {
            assertThat(everyPage("limit=" + limit))
                    .isEqualTo(positions.stream().map(held -> held.entry(-1)).toList());
        }
    }
}
