package dev.exdate.bootstrap.database;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The files and the server of one embedded database. Its caller keeps other processes out while it works. */
final class Cluster {
    static final String USER = "exdate";
    private static final String SETTINGS = """

            # Exdate: a store of record, reachable only from this machine and only with its password.
            listen_addresses = '127.0.0.1'
            unix_socket_directories = ''
            fsync = on
            synchronous_commit = on
            full_page_writes = on
            shared_buffers = 256MB
            max_wal_size = 4GB
            dynamic_shared_memory_type = mmap
            log_checkpoints = off
            log_min_error_statement = panic
            """;
    private static final Duration LONGEST_START = Duration.ofMinutes(10);

    private final Path home;
    private final Path data;
    private final Binaries binaries;

    Cluster(Path home) {
        this.home = home;
        this.data = home.resolve("postgres");
        this.binaries = new Binaries(home);
    }

    /** Makes the cluster if there is none. It appears whole or not at all. */
    void create() throws IOException {
        binaries.unpack();
        if (Files.exists(data)) {
            String major = Files.readString(data.resolve("PG_VERSION")).strip();
            if (!major.equals(Binaries.MAJOR)) {
                throw new IOException("it was written by PostgreSQL " + major + ", and this program brings "
                        + Binaries.MAJOR + "; back it up with the Exdate that wrote it, and restore that");
            }
            return;
        }
        Path fresh = home.resolve("postgres.new");
        Folders.delete(fresh);
        binaries.handOver(Files.createDirectory(
                fresh, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))));
        byte[] random = new byte[24];
        new SecureRandom().nextBytes(random);
        Path secret = privateFile("password");
        Files.writeString(secret, HexFormat.of().formatHex(random), StandardOpenOption.SYNC);
        binaries.run(
                "initdb",
                "--pgdata",
                fresh.toString(),
                "--username",
                USER,
                "--pwfile",
                secret.toString(),
                "--auth",
                "scram-sha-256",
                "--encoding",
                "UTF8",
                "--locale",
                "C");
        Files.writeString(
                fresh.resolve("postgresql.conf"), SETTINGS, StandardOpenOption.APPEND, StandardOpenOption.SYNC);
        Files.move(fresh, data, StandardCopyOption.ATOMIC_MOVE);
    }

    String password() throws IOException {
        return Files.readString(home.resolve("password")).strip();
    }

    /** Returns the port of a server that takes connections, starting one if need be. */
    int ensureRunning() throws IOException {
        long deadline = System.nanoTime() + LONGEST_START.toNanos();
        // One that a killed process left behind may still be starting, or on its way down.
        while (isAlive() && deadline - System.nanoTime() > 0) {
            List<String> state = state();
            if (state.size() > 7 && state.get(7).strip().equals("ready")) {
                return Integer.parseInt(state.get(3).strip());
            }
            pause();
        }
        return start();
    }

    boolean isAlive() {
        List<String> state = state();
        // After a crash the number may belong to another program, or to a corpse that nobody has reaped.
        return !state.isEmpty()
                && state.get(0).matches("[0-9]+")
                && ProcessHandle.of(Long.parseLong(state.get(0)))
                        .flatMap(process -> process.info().command())
                        .filter(command -> command.startsWith(binaries.folder()))
                        .isPresent();
    }

    void stop() throws IOException {
        if (isAlive()) {
            binaries.run("pg_ctl", "stop", "--pgdata", data.toString(), "--mode", "fast", "--wait", "--timeout", "120");
        }
    }

    private int start() throws IOException {
        int port = freePort();
        Path log = privateFile("postgres.log");
        for (int attempt = 1; ; attempt++) {
            forgetDeadServer();
            try {
                binaries.run(
                        "pg_ctl",
                        "start",
                        "--pgdata",
                        data.toString(),
                        "--log",
                        log.toString(),
                        "--options",
                        "-p " + port,
                        "--wait",
                        "--timeout",
                        String.valueOf(LONGEST_START.toSeconds()));
                Files.writeString(home.resolve("port"), String.valueOf(port));
                return port;
            } catch (IOException failure) {
                // A killed server's sessions hold its memory until they notice, and PostgreSQL will not start beside
                // them.
                String said = Files.readString(log, StandardCharsets.ISO_8859_1).strip();
                if (!said.contains("is still in use") || attempt == 100) {
                    throw new IOException(
                            failure.getMessage() + " " + said.substring(Math.max(0, said.length() - 400)), failure);
                }
                pause();
            }
        }
    }

    // PostgreSQL would take an unreaped or reused process number for a running server. Its check of shared memory
    // remains.
    private void forgetDeadServer() throws IOException {
        List<String> state = state();
        if (!state.isEmpty()
                && !isAlive()
                && state.get(0).matches("[0-9]+")
                && ProcessHandle.of(Long.parseLong(state.get(0))).isPresent()) {
            Files.delete(data.resolve("postmaster.pid"));
        }
    }

    // The last port if it is free, so that processes which knew it find the server again.
    private int freePort() throws IOException {
        Path last = home.resolve("port");
        String wanted = Files.exists(last) ? Files.readString(last).strip() : "";
        try (ServerSocket probe = new ServerSocket(
                wanted.matches("[0-9]{4,5}") ? Integer.parseInt(wanted) : 0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (BindException taken) {
            Files.delete(last);
            return freePort();
        }
    }

    private List<String> state() {
        try {
            return Files.readAllLines(data.resolve("postmaster.pid"), StandardCharsets.ISO_8859_1);
        } catch (IOException notRunning) {
            return List.of();
        }
    }

    private Path privateFile(String name) throws IOException {
        Path file = home.resolve(name);
        if (!Files.exists(file)) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        return binaries.handOver(file);
    }

    private static void pause() {
        LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
}
