package dev.exdate.bootstrap.harness;

import dev.exdate.bootstrap.database.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;

/** Temporary folders that go when the tests' JVM ends. */
public final class Scratch {
    private static final List<Path> FOLDERS = new CopyOnWriteArrayList<>();
    private static final Deque<Runnable> CLOSERS = new ConcurrentLinkedDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Scratch::remove));
    }

    private Scratch() {}

    public static Path folder() {
        try {
            Path folder = Files.createTempDirectory(
                    "exdate-test-", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
            FOLDERS.add(folder);
            return folder;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static void beforeRemoval(Runnable closer) {
        CLOSERS.addFirst(closer);
    }

    public static int freePort() {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void remove() {
        CLOSERS.forEach(Runnable::run);
        for (Path folder : FOLDERS) {
            try {
                Folders.delete(folder);
            } catch (IOException failure) {
                System.err.println("Left behind: " + folder);
            }
        }
    }
}
