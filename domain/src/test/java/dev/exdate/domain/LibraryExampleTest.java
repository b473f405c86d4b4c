package dev.exdate.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.adjustment.Calculator;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
    @Test
    void theDocumentedExampleRunsOnTheDomainAloneAndPrintsWhatThePageSays(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("..", "docs", "library.md"));
        Path source = Files.writeString(folder.resolve("Adjust.java"), block(page, "java"));
        Path output = folder.resolve("output");
        Path domain = Path.of(Calculator.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        domain.toString(),
                        source.toString())
                .redirectOutput(output.toFile())
                .start();
        String errors = new String(java.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(java.waitFor()).as(errors).isZero();
        assertThat(Files.readString(output)).isEqualToNormalizingNewlines(block(page, "text"));
    }

    private static String block(String page, String language) {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(page);
        assertThat(block.find()).as("a block of " + language).isTrue();
        return block.group(1);
    }
}
