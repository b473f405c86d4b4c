package dev.exdate.bootstrap.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A webhook's receiver on loopback, which can refuse or keep a caller waiting. */
final class Receiver implements AutoCloseable {
    final List<Post> taken = new CopyOnWriteArrayList<>();
    final AtomicInteger calls = new AtomicInteger();
    volatile int status = 200;
    volatile boolean slow;
    private final HttpServer server;

    record Post(byte[] body, String signature) {
        JsonNode json() {
            return Client.parse(new String(body, StandardCharsets.UTF_8));
        }
    }

    Receiver() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            Post post = new Post(
                    exchange.getRequestBody().readAllBytes(),
                    exchange.getRequestHeaders().getFirst("X-Exdate-Signature"));
            int answer = status;
            calls.incrementAndGet();
            Wait.until("the receiver may answer", () -> !slow);
            if (answer == 200) {
                taken.add(post);
            }
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        });
        server.start();
    }

    Map<String, String> settings() {
        return Map.of(
                "EXDATE_WEBHOOK_URL",
                "http://127.0.0.1:" + server.getAddress().getPort() + "/hook",
                "EXDATE_WEBHOOK_SECRET",
                "s3cret");
    }

    List<String> types() {
        return taken.stream().map(post -> Client.values(post.json(), "type")).toList();
    }

    JsonNode await(String type) {
        Wait.until("an alert of " + type + " has come", () -> types().contains(type));
        return taken.get(types().indexOf(type)).json();
    }

    @Override
    public void close() {
        slow = false;
        server.stop(0);
    }
}
