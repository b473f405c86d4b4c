package dev.exdate.documents.book;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.documents.table.grid.Padding;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class BookFilePropertiesTest {
    @Provide
    Arbitrary<String> awkwardText() {
        return Arbitraries.of(
                        "'", "=", "+", "-", "@", " ", "\u00A0", "\"", ",", ";", "|", "007", "1.2E+11", "#N/A", "_x0041",
                        "_", "<&>", "ä", "😀", "\uFFFF")
                .list()
                .ofMinSize(1)
                .ofMaxSize(5)
                .map(pieces -> String.join("", pieces))
                .filter(text -> !Padding.strip(text).isEmpty());
    }

    @Provide
    Arbitrary<BigDecimal> prices() {
        return Combinators.combine(
                        Arbitraries.bigIntegers().between(BigInteger.ZERO, BigInteger.TEN.pow(30)),
                        Arbitraries.integers().between(0, 20))
                .as((digits, scale) -> new BigDecimal(digits.mod(BigInteger.TEN.pow(15 + scale)), scale));
    }

    @Property(seed = "1", tries = 600)
    void anyTextSurvivesARoundTrip(
            @ForAll("awkwardText") String account, @ForAll("awkwardText") String series, @ForAll FileFormat format) {
        List<BookRow> rows = List.of(Samples.position(account, series, 1000, 0));

        assertThat(Import.of(BookKind.POSITIONS, Samples.export(BookKind.POSITIONS, format, rows))
                        .clean())
                .isEqualTo(rows);
    }

    @Property(seed = "2")
    void anyDecimalAndDaySurviveARoundTrip(
            @ForAll("prices") BigDecimal price, @ForAll @IntRange(max = 84_000) int day, @ForAll FileFormat format) {
        List<BookRow> rows = List.of(new BookRow.Settlement(LocalDate.ofEpochDay(day), new SeriesId("S"), price, null));

        assertThat(Import.of(BookKind.SETTLEMENTS, Samples.export(BookKind.SETTLEMENTS, format, rows))
                        .clean())
                .isEqualTo(rows);
    }

    @Property(seed = "3")
    void aNumberInANationalSpellingIsReadRightOrNotAtAll(
            @ForAll @LongRange(min = 1, max = 99_999_999) long digits,
            @ForAll @IntRange(max = 4) int scale,
            @ForAll @IntRange(max = 3) int nation) {
        BigDecimal price = BigDecimal.valueOf(digits, scale);
        Locale locale = Locale.forLanguageTag(
                List.of("en-US", "de-DE", "fr-FR", "de-CH").get(nation));
        String written = String.format(locale, "%,." + scale + "f", price);
        Import read = Import.of(
                BookKind.CLOSES, "date;isin;price;currency\n2016-05-31;" + Samples.ISIN + ";" + written + ";EUR\n");

        if (written.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
            assertThat(read.places()).containsExactly("2 price AMBIGUOUS_NUMBER");
        } else {
            assertThat(read.clean()).containsExactly(Samples.close("2016-05-31", price.toPlainString()));
        }
    }

    @Property(seed = "4", tries = 600)
    void aMutatedCsvFileGivesRowsOrFaultsOrARefusal(@ForAll BookKind kind, @ForAll long seed) {
        byte[] file = mutated(Samples.csv(kind), new Random(seed)).getBytes(StandardCharsets.ISO_8859_1);

        assertThat(attempt(kind, file).faults())
                .allMatch(fault -> !fault.message().isBlank());
    }

    @Property(seed = "5")
    void aWorkbookWithMutatedXmlGivesRowsOrFaultsOrARefusal(@ForAll BookKind kind, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        String part = List.of(Workbooks.SHEET, Workbooks.SHEET, "xl/workbook.xml", "xl/styles.xml", "_rels/.rels")
                .get(random.nextInt(5));
        byte[] file = Workbooks.edited(
                Samples.export(kind, FileFormat.XLSX, Samples.rows(kind)), part, xml -> mutated(xml, random));

        assertThat(attempt(kind, file).faults())
                .allMatch(fault -> !fault.message().isBlank());
    }

    @Property(seed = "6", tries = 600)
    void aWorkbookWithADamagedByteIsRefusedOrReadsTheSame(@ForAll BookKind kind, @ForAll long seed) {
        Random random = new Random(seed);
        byte[] file = Samples.export(kind, FileFormat.XLSX, Samples.rows(kind));
        file[random.nextInt(file.length)] = (byte) random.nextInt();
        Import read = attempt(kind, file);

        assertThat(read.faults().isEmpty() ? read.rows() : Samples.rows(kind)).isEqualTo(Samples.rows(kind));
    }

    /** A refusal counts as faults; anything else that is thrown fails the property. */
    private static Import attempt(BookKind kind, byte[] file) {
        try {
            return Import.of(kind, file);
        } catch (Refusal refusal) {
            return new Import(List.of(), List.of(), refusal.faults());
        }
    }

    private static String mutated(String text, Random random) {
        String pieces = "\",;\t\r\n\0'.-/:eE09 <>&ÿÃ";
        StringBuilder mutant = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(mutant.length());
            int piece = random.nextInt(pieces.length());
            mutant.replace(at, at + random.nextInt(3), pieces.substring(piece, piece + random.nextInt(2)));
        }
        return mutant.toString();
    }
}
