package dev.exdate.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.exdate.bootstrap.database.Folders;
import dev.exdate.bootstrap.report.AdjustPage;
import dev.exdate.domain.refusal.Refusal;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder of {@code adjust}. Its files are written aside, and appear together or not at all. */
final class OutputFolder implements Closeable {
    static final String REPORT = "report.html";
    /** In the order in which they enter a folder that exists: whoever finds the trades finds the rest. */
    private static final List<String> NAMES =
            List.of(REPORT, "positions.csv", "positions.xlsx", "instruments.csv", "cash.csv", "trades.csv");

    private final @Nullable Path folder;
    private final List<String> earlier;
    private final List<String> opened = new ArrayList<>();
    private @Nullable Path draft;

    /** With no folder, whatever is written is dropped. */
    OutputFolder(@Nullable Path folder, Path statement) throws IOException {
        this.folder = folder;
        this.earlier = NAMES.stream()
                .filter(name -> folder != null && Files.exists(folder.resolve(name)))
                .toList();
        if (folder == null) {
            return;
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw refusal(folder + " is not a folder. Name one with --out.");
        }
        for (String name : earlier) {
            if (Files.exists(statement) && Files.isSameFile(folder.resolve(name), statement)) {
                throw refusal(statement + " would be overwritten by the result. Name another folder with --out.");
            }
            if (!Files.isRegularFile(folder.resolve(name)) || !isOurs(folder.resolve(REPORT))) {
                throw refusal(folder.resolve(name)
                        + " exists, and Exdate did not write it. Move it, or name another folder with --out.");
            }
        }
    }

    synchronized OutputStream open(String name) throws IOException {
        Terminal.progress("Writing " + name);
        if (folder == null) {
            return OutputStream.nullOutputStream();
        }
        if (draft == null) {
            Path home = Files.isDirectory(folder)
                    ? folder
                    : Files.createDirectories(
                            requireNonNull(folder.toAbsolutePath().normalize().getParent()));
            // Not a temporary directory, which only its owner could read once it is the result.
            draft = Files.createDirectory(home.resolve(".exdate-" + Long.toHexString(System.nanoTime()) + ".part"));
        }
        opened.add(name);
        FileOutputStream file = new FileOutputStream(draft.resolve(name).toFile());
        return new BufferedOutputStream(file, 1 << 16) {
            @Override
            public void close() throws IOException {
                try (file) {
                    flush();
                    file.getFD().sync();
                }
            }
        };
    }

    /** Puts the files in place, and says in a sentence what the folder now holds. */
    String publish(boolean held) throws IOException {
        if (folder == null || draft == null) {
            return held ? "" : "Nothing was written. Add --out DIR to get the files.";
        }
        if (held && earlier.size() > 1) {
            return "The files in " + folder + " are from an earlier run, and were left as they are.";
        }

        boolean differs = false;
        for (String name : List.of("trades.csv", "cash.csv")) {
            differs |= earlier.contains(name) && Files.mismatch(folder.resolve(name), draft.resolve(name)) >= 0;
        }
        if (Files.isDirectory(folder)) {
            exchange(draft, folder);
        } else {
            Files.move(draft, folder.toAbsolutePath().normalize(), StandardCopyOption.ATOMIC_MOVE);
        }
        return "Written to " + folder + ": "
                + Stream.of("trades.csv", "cash.csv", "instruments.csv", "positions.csv", "positions.xlsx", REPORT)
                        .filter(opened::contains)
                        .collect(Collectors.joining(", "))
                + "."
                + (differs
                        ? " They replace different instructions of an earlier run. If you have booked those for the same event, cancel the ones whose ids are gone."
                        : "");
    }

    @Override
    public void close() throws IOException {
        if (draft != null && Files.exists(draft)) {
            Folders.delete(draft);
        }
    }

    // A folder that exists may be a mount, or hold other files, so it cannot be swapped whole.
    private void exchange(Path from, Path to) throws IOException {
        Deque<Map.Entry<Path, Path>> done = new ArrayDeque<>();
        try {
            for (int index = earlier.size() - 1; index >= 0; index--) {
                move(to.resolve(earlier.get(index)), from.resolve("earlier-" + index), done);
            }
            for (String name : NAMES.stream().filter(opened::contains).toList()) {
                move(from.resolve(name), to.resolve(name), done);
            }
        } catch (IOException failure) {
            for (Map.Entry<Path, Path> moved : done) {
                Files.move(moved.getValue(), moved.getKey(), StandardCopyOption.ATOMIC_MOVE);
            }
            throw failure;
        }
    }

    private static void move(Path from, Path to, Deque<Map.Entry<Path, Path>> done) throws IOException {
        done.push(Map.entry(from, Files.move(from, to, StandardCopyOption.ATOMIC_MOVE)));
    }

    /** Whether the file is the new statement of an earlier run. */
    static boolean isResult(Path file) throws IOException {
        return String.valueOf(file.getFileName()).startsWith("positions.") && isOurs(file.resolveSibling(REPORT));
    }

    static boolean isOfAdjust(Path folder) throws IOException {
        return isOurs(folder.resolve(REPORT));
    }

    private static boolean isOurs(Path report) throws IOException {
        if (!Files.isRegularFile(report)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(report)) {
            return new String(in.readNBytes(1000), UTF_8).contains(AdjustPage.MARK);
        }
    }

    private static Refusal refusal(String message) {
        return Refusal.conflict("FILE_NOT_WRITTEN", message);
    }
}
