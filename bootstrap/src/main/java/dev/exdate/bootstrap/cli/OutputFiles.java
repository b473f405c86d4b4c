package dev.exdate.bootstrap.cli;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.refusal.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes a file so that it appears whole or not at all. */
final class OutputFiles {
    private OutputFiles() {}

    /** Fills a stream. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Its mode is that of any new file, so that another user's job can read it. */
    static void write(Path file, Content content) throws IOException {
        write(file, content, "rw-rw-rw-");
    }

    static void writeForOwner(Path file, Content content) throws IOException {
        write(file, content, "rw-------");
    }

    private static void write(Path file, Content content, String modeBeforeUmask) throws IOException {
        Path target = file.toAbsolutePath();
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw Refusal.conflict("FILE_NOT_WRITTEN", file + " is not a plain file. Name one.");
        }
        Path draft = Files.createTempFile(
                requireNonNull(target.getParent()),
                ".exdate-",
                ".part",
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(modeBeforeUmask)));
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
                content.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    static FileFormat formatOf(@Nullable Path file) {
        return (file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx"))
                ? FileFormat.XLSX
                : FileFormat.CSV;
    }
}
