package dev.exdate.bootstrap.database;

import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * The PostgreSQL in a data folder, shared by every process that names that folder. The first starts it and the last
 * stops it. Who is there is told by file locks, which the system drops when a process is killed; a server that such a
 * process left running is simply joined.
 */
public final class EmbeddedDatabase implements Database {
    private final Cluster cluster;
    private final FileChannel door;
    private final FileChannel users;
    private final FileLock presence;
    private final int port;
    private final String password;

    private EmbeddedDatabase(Cluster cluster, FileChannel door, FileChannel users) throws IOException {
        this.cluster = cluster;
        this.door = door;
        this.users = users;
        FileLock turn = door.lock();
        try {
            cluster.create();
            this.port = cluster.ensureRunning();
            this.password = cluster.password();
            this.presence = users.lock(0, Long.MAX_VALUE, true);
        } finally {
            turn.release();
        }
    }

    public static EmbeddedDatabase open(Path folder) {
        Path home = folder.toAbsolutePath().normalize();
        try {
            Binaries.checkBundled();
            Files.createDirectories(home);
            return new EmbeddedDatabase(
                    new Cluster(home), lockFile(home.resolve("start.lock")), lockFile(home.resolve("users.lock")));
        } catch (IOException failure) {
            String cause = failure instanceof FileSystemException
                    ? failure.getClass().getSimpleName().replace("Exception", "") + " at " + failure.getMessage()
                    : String.valueOf(failure.getMessage());
            throw Refusal.conflict(
                    "DATABASE_UNAVAILABLE",
                    "The embedded database in " + home + " did not start: " + cause
                            + ". Name a folder that you may write with --data, or set EXDATE_DB_URL.");
        }
    }

    private static FileChannel lockFile(Path file) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    @Override
    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    @Override
    public Optional<String> user() {
        return Optional.of(Cluster.USER);
    }

    @Override
    public Optional<String> password() {
        return Optional.of(password);
    }

    @Override
    public synchronized void revive() {
        if (presence.isValid() && !cluster.isAlive()) {
            inTurn(cluster::ensureRunning);
        }
    }

    @Override
    public synchronized void close() {
        if (!presence.isValid()) {
            return;
        }
        inTurn(() -> {
            presence.release();
            if (users.tryLock() != null) {
                cluster.stop();
            }
            users.close();
        });
    }

    private interface Step {
        void run() throws IOException;
    }

    private void inTurn(Step step) {
        try {
            FileLock turn = door.lock();
            try {
                step.run();
            } finally {
                turn.release();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
