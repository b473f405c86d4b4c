package dev.exdate.documents.book;

import static dev.exdate.domain.book.BookKind.POSITIONS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.exdate.documents.table.FileLimits;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RefusedFilesTest {
    private static final byte[] WORKBOOK = Samples.export(POSITIONS, FileFormat.XLSX, Samples.rows(POSITIONS));

    @ParameterizedTest
    @CsvSource({
        "d0cf11e0a1b11ae1,.xls",
        "255044462d312e37,PDF",
        "1f8b0800,gzip",
        "3c68746d6c3e,web page",
        "89504e470d0a1a0a0000000d49484452,binary",
        "504b0304140000,cut off",
        "'',empty",
        "504b0506000000000000000000000000000000000000,not an xlsx"
    })
    void aFileThatIsNoTableIsToldWhatItIs(String hex, String words) {
        Refusal refusal = refusal(HexFormat.of().parseHex(hex));

        assertThat(refusal.kind()).isEqualTo(Refusal.Kind.MALFORMED);
        assertThat(refusal.summary()).contains(words);
    }

    @Test
    void aMissingFileIsNamed(@TempDir Path folder) {
        Refusal refusal = Import.refusal(
                () -> Import.of(POSITIONS, folder.resolve("book.csv"), FileOptions.NONE, FileLimits.DEFAULT));

        assertThat(refusal.summary()).contains("book.csv");
    }

    @Test
    void aFilePastEitherLimitIsTooLarge() {
        assertThat(List.of(new FileLimits(WORKBOOK.length - 1, 100_000), new FileLimits(WORKBOOK.length, 1000)))
                .extracting(limits -> Import.refusal(() -> Import.of(POSITIONS, WORKBOOK, FileOptions.NONE, limits))
                        .kind())
                .containsOnly(Refusal.Kind.TOO_LARGE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x|40000|CELL_TOO_LONG", ",|20000|ROW_TOO_LONG"})
    void aHugeCellOrLineIsTooLarge(String piece, int times, String code) {
        Refusal refusal = refusal((Samples.POSITIONS + piece.repeat(times)).getBytes(UTF_8));

        assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_LARGE);
        assertThat(refusal.faults()).extracting(Fault::code, Fault::line).containsExactly(tuple(code, 2L));
    }

    static Stream<String> oversizedXml() {
        return Stream.of(
                Workbooks.text("x".repeat(300_000)),
                "<c r='" + "A".repeat(2_000_000) + "'/>",
                "<c r='XFE2'/>",
                "<a>".repeat(100),
                IntStream.range(0, 30_000)
                        .mapToObj(number -> "<n" + number + "/>")
                        .collect(joining()),
                "<a/>".repeat(3_000_000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("oversizedXml")
    void aWorkbookThatWouldSwellIsTooLarge(String cells) throws IOException {
        assertThat(refusal(Workbooks.withRow(POSITIONS, cells)).kind()).isEqualTo(Refusal.Kind.TOO_LARGE);
    }

    @Test
    void aWorkbookThatDeclaresEntitiesIsRefused() throws IOException {
        byte[] file = Workbooks.edited(
                WORKBOOK,
                Workbooks.SHEET,
                xml -> xml.replace("<worksheet", "<!DOCTYPE worksheet [<!ENTITY id 'SAP-F'>]><worksheet")
                        .replace(">SAP-F<", ">&id;<"));

        assertThat(refusal(file).summary()).contains("entities");
    }

    @ParameterizedTest
    @CsvSource({"16,checksum", "24,more than it declares"})
    void aPartMustBeWhatTheDirectorySays(int field, String words) {
        byte[] file = WORKBOOK.clone();
        int entry = new String(file, StandardCharsets.ISO_8859_1).indexOf("PK\001\002");
        Arrays.fill(file, entry + field, entry + field + 4, (byte) 0);

        assertThat(refusal(file).summary()).contains(words);
    }

    private static Refusal refusal(byte[] file) {
        return Import.refusal(() -> Import.of(POSITIONS, file));
    }
}
