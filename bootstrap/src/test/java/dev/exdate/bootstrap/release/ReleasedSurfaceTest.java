package dev.exdate.bootstrap.release;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.storage.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds today's code against the lists of what has been released. Each test also writes today's list to
 * {@code target/released}, from where a release copies it.
 */
class ReleasedSurfaceTest {
    @Test
    void everyPublicSignatureOfTheDomainStaysAndNoReleasedPortAsksForMore() throws IOException {
        assertKept("domain.txt", DomainSurface.lines(), DomainSurface.TO_IMPLEMENT);
    }

    @Test
    void everyCommandAndFlagStaysAndNoReleasedCommandAsksForMore() throws IOException {
        assertKept("commands.txt", CommandSurface.lines(), CommandSurface.NEEDS);
    }

    // OpenApiIT holds this document against the running service.
    @Test
    void everyRouteParameterAndFieldStaysAndNoReleasedRouteAsksForMore() throws IOException {
        assertKept("routes.txt", ApiSurface.lines("openapi.yaml"), " required true");
    }

    @Test
    void everyTopicAndEventStays() throws IOException {
        assertKept("events.txt", ApiSurface.lines("asyncapi.yaml"), " headers required ");
    }

    @Test
    void noReleasedMigrationIsEdited() throws IOException {
        Set<String> digests = new TreeSet<>();
        try (Stream<Path> files = Files.list(Path.of("../adapters-persistence/src/main/resources/db/migration"))) {
            for (Path file : files.toList()) {
                digests.add(file.getFileName() + " " + Digest.of(Files.readAllBytes(file)));
            }
        }
        assertKept("migrations.txt", digests.stream(), " ");
    }

    /** A line with {@code demand} is a duty of the caller: a released subject may lose one, but never gain one. */
    private static void assertKept(String list, Stream<String> lines, String demand) throws IOException {
        Set<String> today = lines.collect(toCollection(TreeSet::new));
        Files.write(Files.createDirectories(Path.of("target", "released")).resolve(list), today);
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released", list));
        Set<String> subjects =
                released.stream().map(ReleasedSurfaceTest::subject).collect(toSet());

        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !today.contains(line) && !mayGo(line, demand)))
                .as("released, and now gone or changed")
                .isEmpty();
        assertThat(today.stream()
                        .filter(line ->
                                line.contains(demand) && subjects.contains(subject(line)) && !released.contains(line)))
                .as("new demands on released callers")
                .isEmpty();
    }

    private static boolean mayGo(String line, String demand) {
        return !demand.isBlank() && line.contains(demand);
    }

    /** A type, a command, or a route with its method. */
    private static String subject(String line) {
        String[] words = line.split(" ", 3);
        return line.startsWith("/") ? words[0] + " " + words[1] : words[0];
    }
}
