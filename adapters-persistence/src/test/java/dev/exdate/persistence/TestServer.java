package dev.exdate.persistence;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.postgresql.ds.PGSimpleDataSource;
import org.tukaani.xz.XZInputStream;

/** One real PostgreSQL on the loopback address for all of this module's tests. It stops with their JVM. */
final class TestServer {
    static final TestServer SHARED = new TestServer();

    private final String password = UUID.randomUUID().toString();
    private final List<String> asUser = new ArrayList<>();
    private final Path home;
    private final int port;

    private TestServer() {
        try {
            home = Files.createTempDirectory("exdate-postgres-");
            Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
            unpack();
            Files.writeString(home.resolve("password"), password);
            leaveRoot();
            run(
                    "initdb",
                    "--pgdata=data",
                    "--username=exdate",
                    "--pwfile=password",
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--locale=C",
                    "--no-sync");
            try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                port = probe.getLocalPort();
            }
            run(
                    "pg_ctl",
                    "start",
                    "--pgdata=data",
                    "--log=server.log",
                    "--wait",
                    "--options=-p " + port + " -h 127.0.0.1 -k '' -F -c dynamic_shared_memory_type=mmap");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    DataSource source(String database) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl("jdbc:postgresql://127.0.0.1:" + port + "/" + database);
        source.setUser("exdate");
        source.setPassword(password);
        return source;
    }

    private void unpack() throws IOException {
        String platform = System.getProperty("os.name").startsWith("Mac")
                ? "darwin-x86_64"
                : System.getProperty("os.arch").equals("aarch64") ? "linux-arm_64" : "linux-x86_64";
        try (TarArchiveInputStream tar = new TarArchiveInputStream(new XZInputStream(
                new BufferedInputStream(TestServer.class.getResourceAsStream("/postgres-" + platform + ".txz"))))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path target = home.resolve(entry.getName()).normalize();
                Files.createDirectories(entry.isDirectory() ? target : target.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, target);
                    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }

    // PostgreSQL refuses to run as root. It gets a user namespace, or where those are not allowed, the user nobody.
    private void leaveRoot() throws IOException {
        if (!Files.getAttribute(home, "unix:uid").equals(0)) {
            return;
        }
        if (succeeds(List.of("sh", "-c", "unshare --user true"))) {
            asUser.addAll(List.of("unshare", "--user"));
        } else {
            asUser.addAll(List.of("setpriv", "--reuid", "65534", "--regid", "65534", "--clear-groups"));
            Files.setAttribute(home, "unix:uid", 65534);
            Files.setAttribute(home.resolve("password"), "unix:uid", 65534);
        }
    }

    private void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(asUser);
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        if (!succeeds(command)) {
            throw new IOException(program + " failed: " + Files.readString(home.resolve("command.log")));
        }
    }

    private boolean succeeds(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("command.log").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        return builder.start().onExit().join().exitValue() == 0;
    }

    private void stop() {
        try {
            if (Files.exists(home.resolve("data/postmaster.pid"))) {
                run("pg_ctl", "stop", "--pgdata=data", "--mode=immediate", "--wait");
            }
            try (Stream<Path> files = Files.walk(home)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
