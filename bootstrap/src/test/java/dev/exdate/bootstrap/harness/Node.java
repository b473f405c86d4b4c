package dev.exdate.bootstrap.harness;

import java.util.HashMap;
import java.util.Map;

/** A running {@code exdate serve} on a loopback port. */
public record Node(Program program, String address) implements AutoCloseable {

    /** Starts one with these settings together, and waits until it is ready. */
    @SafeVarargs
    public static Node start(Map<String, String>... settings) {
        Map<String, String> all = new HashMap<>();
        for (Map<String, String> some : settings) {
            all.putAll(some);
        }
        return launch(all).whenReady();
    }

    public static Node launch(Map<String, String> settings) {
        int port = Scratch.freePort();
        return new Node(Program.start(settings, "serve", "--port", port), "http://127.0.0.1:" + port);
    }

    public Node whenReady() {
        Wait.until("the service is ready", () -> {
            if (!program.isAlive()) {
                throw new AssertionError("The service ended: " + program.err());
            }
            return as(null).isReady();
        });
        return this;
    }

    public Client as(String token) {
        return new Client(address, token);
    }

    @Override
    public void close() {
        program.close();
    }
}
