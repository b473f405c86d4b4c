package dev.exdate.documents.book;

import static dev.exdate.domain.book.BookKind.POSITIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.book.BookRow;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvDialectTest {
    private static final List<BookRow> BOOK =
            List.of(Samples.position("Bär & Co", "SAP-C120", 1250, 0), Samples.position("007", "SAP-F", 3, 7));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "account;series_id;long;short\r\nBär & Co;SAP-C120;1.250;0\r\n007;SAP-F;3;7\r\n",
                "account\tseries_id\tlong\tshort\rBär & Co\tSAP-C120\t1'250\t0\r007\tSAP-F\t3\t7",
                "sep=;\naccount;series_id;long;short\nBär & Co;SAP-C120;1 250;0\n007;SAP-F;3,0;7,0\n",
                "Short,Series ID,Note,LONG,Account\n0,SAP-C120,\"a, \"\"b\"\"\",\"1,250\",Bär & Co\n7,SAP-F,,3.0,007\n",
                "Positions, by account; May\n\naccount;series_id;long;short\n;;;\nBär & Co;SAP-C120;1250;\n\n007;SAP-F;3;7\n\n",
                " account ,\u00A0series_id,long,short,,\n Bär\u00A0& Co\u00A0, \"SAP-C120\" ,1\u202F250,0,,\n007 ,SAP-F, 3,7,\n",
                "account|series_id|long|short\nBär & Co|SAP-C120|1250|0\n=\"007\"|SAP-F|3|7\n\032"
            })
    void everyDialectGivesTheRowsOfTheCleanFile(String text) {
        assertThat(Import.of(POSITIONS, text).clean()).isEqualTo(BOOK);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void theEncodingIsToldFromTheContent(Charset charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + Samples.csv(POSITIONS)).getBytes(charset);

        assertThat(Import.of(POSITIONS, bytes).clean()).isEqualTo(BOOK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void anAccentFarDownAnAsciiFileIsDecoded(Charset charset) {
        String text = Samples.POSITIONS + "DESK,SAP-F,1,0\n".repeat(10_000) + "Cœur €,SAP-F,1,0\n";

        assertThat(Import.of(POSITIONS, text.getBytes(charset)).clean())
                .endsWith(Samples.position("Cœur €", "SAP-F", 1, 0));
    }

    @Test
    void textInASecondEncodingIsAFault() {
        byte[] mixed =
                (Samples.POSITIONS + "Bär,S,1,0\nBÃ¤r,S,1,0\nÁàíê,S,1,0\n").getBytes(StandardCharsets.ISO_8859_1);

        assertThat(Import.of(POSITIONS, mixed).places())
                .containsExactly("3 account INVALID_ENCODING", "4 account INVALID_ENCODING");
    }

    @Test
    void linesAreCountedAsAnEditorCountsThem() {
        String text = "Title\r\n\r\naccount,series_id,long,short,note\r\nA,S,1,0,\"two\r\nlines\"\r\n\r\nB,S,1,0,\r\n";

        assertThat(Import.of(POSITIONS, text).lines()).containsExactly(4L, 7L);
    }
}
