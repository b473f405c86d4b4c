package dev.exdate.bootstrap.cli;

import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that a command is given. */
final class InputFiles {
    private InputFiles() {}

    /** Opens a file, or standard input for {@code -}. */
    static InputStream open(Path file) throws IOException {
        check(file);
        return file.toString().equals("-") ? System.in : Files.newInputStream(file);
    }

    static void check(Path file) {
        if (!file.toString().equals("-") && (Files.isDirectory(file) || !Files.isReadable(file))) {
            String why =
                    Files.isDirectory(file) ? "is a folder" : Files.exists(file) ? "may not be read" : "does not exist";
            throw Refusal.of(
                    Refusal.Kind.NOT_FOUND, "FILE_NOT_READ", file + " " + why + ". Name a file that you may read.");
        }
    }

    /** A notice's bytes: at most one past the limit, which is enough for the reader to refuse it. */
    static byte[] notice(Path file, Settings settings) throws IOException {
        try (InputStream in = open(file)) {
            return in.readNBytes((int) Math.min(settings.noticeLimits().bytes() + 1, Integer.MAX_VALUE - 8));
        }
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
