package dev.exdate.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The packaged program as a real process: the jar, or the native binary if the build made one. */
public final class Program implements AutoCloseable {
    private static final String BINARY = System.getProperty("native.image.path");
    private static final Path JAR = Path.of("target", "quarkus-app", "quarkus-run.jar");

    private final Process process;
    private final Path out;
    private final Path err;

    /** How a call ended. */
    public record Ended(int exit, String out, String err) {}

    private Program(List<String> command, Map<String, String> settings) {
        Path folder = Scratch.folder();
        out = folder.resolve("out");
        err = folder.resolve("err");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("EXDATE_"));
        builder.environment().put("EXDATE_SCHEDULE", "off");
        builder.environment().put("EXDATE_DATA", folder.resolve("data").toString());
        builder.environment().putAll(settings);
        try {
            process = builder.start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Scratch.beforeRemoval(this::close);
    }

    public static boolean isNative() {
        return BINARY != null;
    }

    public static Program start(Map<String, String> settings, Object... arguments) {
        return new Program(command(isNative() ? Path.of(BINARY) : JAR, arguments), settings);
    }

    /** As another user of this machine, from a copy that they can reach. Only root can be another, so others stay who they are. */
    public static Program startAsAnotherUser(Map<String, String> settings, Object... arguments) {
        if (!System.getProperty("user.name").equals("root")) {
            return start(settings, arguments);
        }
        Path program = isNative() ? Path.of(BINARY) : JAR;
        Path copy = Scratch.folder();
        String files = isNative() ? "\"$1\" \"${1%/*}\"/*.so" : "\"${1%/*}\"/*";
        Ended copied = startCommand(
                        Map.of(),
                        List.of(
                                "sh",
                                "-c",
                                "cp -r " + files + " \"$2\" && chmod -R a+rX \"$2\"",
                                "sh",
                                program.toString(),
                                copy.toString()))
                .feed("");
        assertThat(copied.exit()).as(copied.err()).isZero();
        List<String> command = new ArrayList<>(
                List.of("env", "-C", copy.toString(), "setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        command.addAll(command(copy.resolve(program.getFileName()), arguments));
        return new Program(command, settings);
    }

    // The binary keeps its own bound on the heap, which is the one that the JVM is given here.
    private static List<String> command(Path program, Object... arguments) {
        List<String> command = new ArrayList<>(
                isNative()
                        ? List.of(program.toString())
                        : List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-Xmx512m",
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-XX:+UnlockDiagnosticVMOptions",
                                "-XX:-BytecodeVerificationRemote",
                                "-XX:SharedArchiveFile=" + ClassArchive.file(),
                                "-Xlog:cds*=off",
                                "-jar",
                                program.toString()));
        command.addAll(1, Certificate.forLoopback().trust());
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        return command;
    }

    /** Starts any command line, such as a launcher script. */
    public static Program startCommand(Map<String, String> settings, List<String> command) {
        return new Program(command, settings);
    }

    public static Ended run(Map<String, String> settings, Object... arguments) {
        return start(settings, arguments).feed("");
    }

    /** Gives the process its standard input, and waits for its end. */
    public Ended feed(String input) {
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new Ended(process.onExit().orTimeout(10, TimeUnit.MINUTES).join().exitValue(), out(), err());
    }

    public String out() {
        return Examples.text(out);
    }

    public String err() {
        return Examples.text(err);
    }

    /** A figure of the running process in Linux's {@code /proc/PID/status}, such as VmRSS, in megabytes. */
    public double megabytes(String figure) {
        return Examples.text(Path.of("/proc", String.valueOf(process.pid()), "status"))
                .lines()
                .filter(line -> line.startsWith(figure + ":"))
                .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                .findFirst()
                .orElseThrow();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** {@code kill -9}. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Asks it to stop, as a container's runtime would, and waits. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
        kill();
    }
}
