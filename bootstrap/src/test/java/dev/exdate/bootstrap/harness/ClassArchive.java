package dev.exdate.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;

/** The classes that the demo loads, recorded once for each build. It takes a quarter off each of the tests' many starts. */
final class ClassArchive {
    private static final Path JAR =
            Path.of("target", "quarkus-app", "quarkus-run.jar").toAbsolutePath();
    private static final Path FILE = Path.of("target", "demo.jsa").toAbsolutePath();

    private ClassArchive() {}

    static synchronized Path file() {
        // The tests run in several JVMs.
        try (FileChannel lock =
                FileChannel.open(Path.of("target", "demo.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(FILE) || Files.getLastModifiedTime(FILE).compareTo(Files.getLastModifiedTime(JAR)) < 0) {
                // It gets its name only when it is whole, since CI starts on it at once.
                Path unfinished = FILE.resolveSibling("unfinished.jsa");
                Files.deleteIfExists(unfinished);
                Program.Ended demo = Program.startCommand(
                                Map.of(),
                                List.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString(),
                                        "-XX:TieredStopAtLevel=1",
                                        "-XX:ArchiveClassesAtExit=" + unfinished,
                                        "-jar",
                                        JAR.toString(),
                                        "demo",
                                        "--examples",
                                        Examples.FOLDER.toString()))
                        .feed("");
                assertThat(demo.exit()).as(demo.err()).isZero();
                Files.move(unfinished, FILE, StandardCopyOption.ATOMIC_MOVE);
            }
            return FILE;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
