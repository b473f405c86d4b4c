package dev.exdate.documents.book;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.documents.table.csv.CsvFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvFileTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void theVerbatimCharsetGivesTheSameBytesBack(Charset charset, boolean marked, @TempDir Path folder)
            throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "account;long\r\nCœur €;1\r\n").getBytes(charset);
        CsvFile file = new CsvFile(Files.write(folder.resolve("book.csv"), bytes), "long"::equals);
        String text = new String(bytes, file.verbatim());

        assertThat(text).contains("account;long\r\n");
        assertThat(text.getBytes(file.verbatim())).isEqualTo(bytes);
        assertThat(file.separator()).isEqualTo(';');
    }
}
