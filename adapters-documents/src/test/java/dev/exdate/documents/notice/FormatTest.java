package dev.exdate.documents.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.refusal.Refusal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    private static final String SAMPLES = "dev.exdate.documents.notice.Samples#notices";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void theEncodingAndLineEndsChangeNeitherValuesNorLineNumbers(String encoding) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            byte[] bytes =
                    Samples.text("eurex-form-german").replace("\n", lineEnd).getBytes(Charset.forName(encoding));

            assertThat(Samples.READER.read(bytes)).isEqualTo(Samples.sample("eurex-form-german"));
        }
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void aSavedPageReadsAsItsTextWithoutScriptsMenusOrStruckOutWords(String sample) {
        String body = Samples.text(sample)
                .replaceAll("</?i>", "")
                .replace("&", "&amp;")
                .replace(">", "&gt;")
                .replace("\t", "</td><td>")
                .replace("\n", "</td></tr><tr><td>")
                .replace(" EUR ", " <del>EUR 9.99</del> EUR&nbsp;");
        String html =
                "<!DOCTYPE html><script>var day = 'Effective Date: 1 May 2001';</script><nav>Corporate actions 2 May 2002</nav>"
                        + "<table><tr><td>" + body + "</table>";

        Reading reading = Samples.read(html);

        assertThat(Samples.values(reading)).isEqualTo(Samples.values(Samples.sample(sample)));
        Samples.assertEvidenceIsInTheText(reading);
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void aDocumentQuotedInAMessageReadsAsItself(String sample) {
        String message =
                "From: desk@example.com\nSent: 3 March 2026 10:15\nSubject: FW: notice\n\nPlease book this.\n\n"
                        + Pdfs.wrap(Samples.text(sample), 50).stream()
                                .map(line -> "> " + line + "\n")
                                .collect(joining())
                        + "\nKind regards\nThe desk, extension 4711";

        assertThat(Samples.values(Samples.read(message))).isEqualTo(Samples.values(Samples.sample(sample)));
    }

    @Test
    void theStoredTextHasNoNulAndNoHalfOfASurrogatePair() {
        Reading reading = Samples.read("<html><p>&#xD800; a\0b</p><pre>" + Samples.text("eurex-page") + "</pre>");

        assertThat(reading.text().codePoints())
                .noneMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE);
        assertThat(reading.terms()).isNotNull();
    }

    @Test
    void emptyBinaryAndUnrelatedInputsEachGetTheirOwnMessage() {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);

        assertThat(Samples.refusal(new byte[0])).hasMessageContaining("empty");
        assertThat(Samples.refusal(noise)).hasMessageContaining("binary");
        assertThat(Samples.refusal("The company picnic will be split over two days.".getBytes(UTF_8)))
                .hasMessageContaining("no corporate action")
                .extracting(refusal -> ((Refusal) refusal).kind())
                .isEqualTo(Refusal.Kind.INVALID);
    }

    @Test
    void aDocumentPastTheLimitsIsRefusedAsTooLarge() {
        byte[] notice = Samples.text("eurex-form").getBytes(UTF_8);
        DocumentReader strict = new DocumentReader(new NoticeLimits(notice.length - 1, 200));

        assertThat(catchThrowableOfType(Refusal.class, () -> strict.read(notice))
                        .kind())
                .isEqualTo(Refusal.Kind.TOO_LARGE);
        assertThat(Samples.refusal("word ".repeat(500_000).getBytes(UTF_8)).kind())
                .isEqualTo(Refusal.Kind.TOO_LARGE);
        assertThat(Samples.refusal("<div>".repeat(200_000).getBytes(UTF_8)).kind())
                .isEqualTo(Refusal.Kind.TOO_LARGE);
    }

    @Test
    void deepNestingWithinTheLimitIsRead() {
        Reading reading = Samples.read("<div>".repeat(20_000) + "<pre>" + Samples.text("eurex-page"));

        assertThat(reading.terms()).isEqualTo(Samples.sample("eurex-page").terms());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 ",
                "1",
                "a",
                "EUR 1.00 ",
                "1 new share for each ",
                "AB, ",
                "(",
                "closing price ",
                "version 1 ",
                "<a "
            })
    @Timeout(20)
    void longRunsOfWhatPatternsLookForDoNotStallTheReader(String run) {
        String filler = run.repeat(20_000 / run.length());
        String page = Samples.text("eurex-page")
                .replace("Adjustment result:", filler + "\nAdjustment result:\n" + filler + "\n");

        assertThat(Samples.read(page).effectiveDate()).isEqualTo("2023-04-20");
    }

    @Test
    void threadsMayShareOneReader() {
        List<Reading> alone = Samples.notices().map(Samples::sample).toList();

        assertThat(IntStream.range(0, 64).parallel())
                .allMatch(at ->
                        Samples.sample(Samples.NOTICES.get(at % alone.size())).equals(alone.get(at % alone.size())));
    }
}
