package dev.exdate.bootstrap.process;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Program;
import dev.exdate.bootstrap.harness.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The figures are worked out by hand, in the comments. */
class AdjustIT {
    private static final Path STATEMENT = Examples.FOLDER.resolve("statements").resolve("open-positions.csv");
    private static final Path OPTIONS = Examples.noticeFile(Examples.OPTIONS);
    private static final Path O_CLASS = Examples.noticeFile(Examples.O_CLASS);
    private static final Path SPLIT = Examples.noticeFile(Examples.SPLIT);

    private final Path folder = Scratch.folder();
    private final Path out = folder.resolve("out");

    private Program.Ended adjust(Path statement, Object... more) {
        return Program.run(
                Map.of(),
                Stream.concat(Stream.of("adjust", "--positions", statement, "--out", out), Stream.of(more))
                        .toArray());
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> rows(String name, String... columns) {
        List<List<String>> lines = Examples.text(out.resolve(name))
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> Stream.of(columns)
                        .map(column -> cells.get(lines.get(0).indexOf(column)))
                        .collect(joining(" ")))
                .toList();
    }

    // R = 58.90 / 61.30. A call's holder receives 3.85 x (100 - 104 R) = 0.276344684, or 13.82 on 50.
    @Test
    void theReadmesCommandPrintsWhatTheReadmeShowsAndWritesWhatToBook() {
        Program.Ended ended = adjust(STATEMENT, OPTIONS, "--close", "62.40 EUR");
        String readme = Examples.text(Examples.FOLDER.resolveSibling("README.md"));

        assertThat(ended.exit()).as(ended.err()).isZero();
        assertThat(ended.out().lines())
                .containsSubsequence(readme.split("```text\n", -1)[1]
                        .split("```", -1)[0]
                        .lines()
                        .toArray(String[]::new));
        assertThat(rows("trades.csv", "account", "leg", "product", "strike", "contract_size", "quantity", "price"))
                .hasSize(8)
                .startsWith(
                        "DESK CLOSE RWC 60.00 100 50 0",
                        "DESK OPEN RWC 57.65 104 -50 0",
                        "DESK CLOSE RWCF  100 -10 61.5430",
                        "DESK OPEN RWCF  104.0747 10 59.1335");
        assertThat(rows("cash.csv", "account", "amount")).containsExactly("DESK -13.82", "FUND-A 13.82", "FUND-B 2.76");
        assertThat(Examples.text(out.resolve("report.html")))
                .contains("<mark", "0.96084829")
                .doesNotContain("src=", "href=");
    }

    // 45.45 / 46.25 = 0.98270270, so the lot is 102; 46.3275 R = 45.5262. The split makes 15 at 212.6450 into 60 at
    // 53.1613.
    @Test
    void severalEventsAreAdjustedAtOnceAndATwinGetsARowOfItsOwn() {
        Program.Ended ended = adjust(
                STATEMENT,
                O_CLASS,
                SPLIT,
                SPLIT,
                "--close",
                "VA6=47.45",
                "--amend",
                "VA6={\"oClassCodes\": {\"VA6\": \"V6O\"}}");

        assertThat(ended.exit()).as(ended.out()).isZero();
        assertThat(Examples.text(out.resolve("positions.csv")).lines())
                .hasSize(13)
                .containsSequence(
                        "DESK,Eurex,FESX,EU0009658145,2026-06-19,,,10,-4,EUR,5412",
                        "DESK,Euronext,NK6,NL0099001016,2026-06-19,,,100,60,EUR,53.1613",
                        "DESK,Euronext,VA6,CH0099002021,2026-06-19,,,100,120,CHF,45.5262",
                        "DESK,Euronext,V6O,CH0099002021,2026-06-19,,,2,120,CHF,45.5262");
        assertThat(rows("instruments.csv", "change", "new_product"))
                .containsExactlyInAnyOrder("CHANGED NK6", "CHANGED VA6", "NEW V6O");
    }

    @Test
    void aHoldListsAllThatIsMissingAndWritesNoInstructions() throws IOException {
        Path bare = file("bare.csv", "Product,Expiry,Quantity\nVA6,JUN26,-3\n");

        Program.Ended held = adjust(bare, O_CLASS);

        assertThat(held.exit()).isEqualTo(3);
        assertThat(held.out())
                .contains(
                        "--close",
                        "--size \"VA6=SIZE\"",
                        "--currency",
                        "--price \"VA6 2026-06-19=PRICE\"",
                        "oClassCodes");
        assertThat(out.toFile().list()).containsExactly("report.html");
        assertThat(adjust(
                                bare,
                                O_CLASS,
                                "--close",
                                "47.45",
                                "--size",
                                "100",
                                "--contracts",
                                file("prices.csv", "Product,Expiry,Currency,Settlement Price\nVA6,JUN26,CHF,46.3275\n"),
                                "--amend",
                                "{\"oClassCodes\": {\"VA6\": \"V6O\"}}")
                        .exit())
                .isZero();
        assertThat(rows("trades.csv", "leg", "product", "quantity", "price"))
                .containsExactly("CLOSE VA6 3 46.3275", "OPEN VA6 -3 45.5262", "OPEN V6O -3 45.5262");
    }

    @Test
    void aPublishedResultGivesTheCloseAndHoldsAnyOther() throws IOException {
        Path result = file("result.txt", Examples.result());

        assertThat(adjust(STATEMENT, result, OPTIONS, "--close", "62.50").exit())
                .isEqualTo(3);
        assertThat(adjust(STATEMENT, result, OPTIONS, "--json").out())
                .contains("\"held\":false", "\"verdict\":\"MATCH\"")
                .doesNotContain("BREAK");
    }

    @Test
    void anInstructionKeepsItsIdUnlessItChanges() throws IOException {
        adjust(STATEMENT, OPTIONS, "--close", "62.40");
        List<String> first = rows("trades.csv", "instruction_id");

        adjust(
                file("corrected.csv", Examples.text(STATEMENT).replace(",20,EUR", ",21,EUR")),
                OPTIONS,
                "--close",
                "62.40");

        assertThat(first).doesNotHaveDuplicates();
        assertThat(rows("trades.csv", "instruction_id"))
                .startsWith(first.subList(0, 6).toArray(String[]::new))
                .doesNotContain(first.get(6), first.get(7));
    }

    @Test
    void aCorrectedCloseGivesBothLegsOfAFutureNewIdsAndSaysSo() {
        adjust(STATEMENT, OPTIONS, "--close", "62.40");
        List<String> first = rows("trades.csv", "instruction_id");

        assertThat(adjust(STATEMENT, OPTIONS, "--close", "64.20").out()).contains("replace different instructions");
        assertThat(rows("trades.csv", "instruction_id")).doesNotContain(first.get(2), first.get(3));
    }

    @Test
    void pricesInOtherUnitsThanTheCloseAndAnOClassThatExistsAreHeld() throws IOException {
        Path taken = file(
                "taken.csv",
                "Product,Expiry,Size,Quantity,Ccy,Settlement\nVA6,JUN26,100,-5,CHF,46.3\nV6O,JUN26,5,1,CHF,46.3\n");

        assertThat(adjust(STATEMENT, OPTIONS, "--close", "6240", "--json").out())
                .contains("PRICES_DISAGREE");
        assertThat(adjust(
                                taken,
                                O_CLASS,
                                "--close",
                                "47.45",
                                "--amend",
                                "{\"oClassCodes\": {\"VA6\": \"V6O\"}}",
                                "--json")
                        .out())
                .contains("O_CLASS_CODE_TAKEN");
    }

    @Test
    void usersTextIsNeitherAFormulaNorMarkup() throws IOException {
        adjust(file("text.csv", Examples.text(STATEMENT).replace("DESK", "=<b>1")), SPLIT);

        assertThat(rows("trades.csv", "account")).containsOnly("'=<b>1");
        assertThat(Examples.text(out.resolve("positions.csv"))).doesNotContain("\n=");
        assertThat(Examples.text(out.resolve("report.html")))
                .contains("=&lt;b&gt;1")
                .doesNotContain("<b>");
    }

    @Test
    void aRowThatIsThereTwiceStopsTheCommandUntilTheUserSaysWhatItMeans() throws IOException {
        Path twice = file(
                "twice.csv",
                "Account,Product,Expiry,Multiplier,Quantity,Ccy,Settlement\n"
                        + "A,NK6,JUN26,100,5,EUR,200\n".repeat(2));

        assertThat(adjust(twice, SPLIT).err()).contains("line 2", "--repeats");
        assertThat(out).doesNotExist();
        adjust(twice, SPLIT, "--repeats", "add");
        assertThat(rows("trades.csv", "quantity")).containsExactly("-10", "40");
    }

    @Test
    void rowsOfOnePositionFarApartInALongFileAreOnePosition() throws IOException {
        Path lengthy = file(
                "long.csv",
                IntStream.range(0, 60_000)
                        .mapToObj(row -> "A" + row % 30_000 + ",NK6,JUN26,100," + (1 + row / 30_000) + ",EUR,200\n")
                        .collect(joining("", "Account,Product,Expiry,Multiplier,Quantity,Ccy,Settlement\n", "")));

        adjust(lengthy, SPLIT);

        assertThat(rows("trades.csv", "leg", "quantity")).hasSize(60_000).containsOnly("CLOSE -3", "OPEN 12");
    }

    @Test
    void aMappingIsSavedAndUsedAgain() throws IOException {
        Path own = file("own.csv", "K,P,V,G,N,W,S\nA,NK6,JUN26,100,5,EUR,200\n");
        Path mapping = folder.resolve("own.columns");

        adjust(
                own,
                SPLIT,
                "--columns",
                "K=account,P=product,V=expiry,G=contract_size,N=quantity,W=currency,S=settlement_price",
                "--save-columns",
                mapping);

        assertThat(adjust(own, SPLIT, "--columns", mapping).out()).contains("+20 x 100");
    }
}
