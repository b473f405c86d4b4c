package dev.exdate.messaging.inbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder's own work. No file here is sound enough to reach a use case. */
class InboxTest {
    private static final String MISDATED = "statement-broker-2026-02-30.csv";

    @TempDir
    Path folder;

    @Test
    void aRefusedFileIsPutAsideWithItsReasonAndNeverOverAnEarlierOne() throws IOException {
        for (String content : List.of("first", "second")) {
            Files.writeString(folder.resolve(MISDATED), content);
            assertThat(inbox(Duration.ZERO).sweep()).isTrue();
        }

        assertThat(folder.resolve(MISDATED)).doesNotExist();
        assertThat(folder.resolve("failed/" + MISDATED)).hasContent("first");
        assertThat(folder.resolve("failed/2-" + MISDATED)).hasContent("second");
        assertThat(folder.resolve("failed/" + MISDATED + ".reason.txt"))
                .content()
                .contains("asOf", "2026-02-30");
    }

    @Test
    void aFileThatMayStillBeWrittenIsLeftAlone() throws IOException {
        for (String name : List.of(".hidden", "~$open.xlsx", "notice.pdf.part", "positions.TMP")) {
            Files.writeString(folder.resolve(name), "half");
        }
        assertThat(inbox(Duration.ZERO).sweep()).isFalse();

        Files.writeString(folder.resolve(MISDATED), "half");
        assertThat(inbox(Duration.ofSeconds(5)).sweep()).isFalse();
        assertThat(folder.resolve(MISDATED)).exists();
    }

    @Test
    void aMistypedOptionOfASourceRefusesItsStatement() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("sources")).resolve("broker.txt"), "colums=Kto=account");
        Files.writeString(folder.resolve("statement-Broker.csv"), "Kto");

        inbox(Duration.ZERO).sweep();

        assertThat(folder.resolve("failed/statement-Broker.csv.reason.txt"))
                .content()
                .contains("colums=Kto=account");
    }

    @Test
    void contractsComeFirstAndANumberedCopyComesAfterTheFileThatItCorrects() {
        List<Path> inOrder = Stream.of(
                        "contracts.xlsx",
                        "statement-broker-2026-03-10.csv",
                        "statement-broker-2026-03-10 (2).csv",
                        "statement-broker-2026-03-11.csv",
                        "closes.csv",
                        "closes-2.csv",
                        "a-notice.pdf")
                .map(Path::of)
                .toList();

        assertThat(inOrder).isSortedAccordingTo(Inbox.ORDER);
    }

    private Inbox inbox(Duration quiet) {
        return new Inbox(folder, quiet, 1000, null, null, null, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
    }
}
