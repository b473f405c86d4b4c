package dev.exdate.messaging.alert;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.exdate.domain.internal.alert.Alert;
import dev.exdate.domain.internal.alert.AlertChannel;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Posts each alert as signed JSON. The address is a secret too, so no message repeats it. */
public final class WebhookChannel implements AlertChannel {
    public static final String NAME = "webhook";
    private static final String HMAC = "HmacSHA256";
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Pattern EMPHASIS = Pattern.compile("(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

    private final URI address;
    private final byte[] secret;
    private final Optional<String> console;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();

    /** Only a link to the {@code console} stays a link. */
    public WebhookChannel(URI address, String secret, Optional<String> console) {
        this.address = address;
        this.secret = secret.getBytes(UTF_8);
        this.console = console;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void send(Alert alert) throws IOException {
        byte[] body = json(alert).toString().getBytes(UTF_8);
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("Content-Type", "application/json")
                .header("X-Exdate-Signature", "sha256=" + signature(body))
                .timeout(PATIENCE)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        // The request's own timeout ends with the reply's headers, and a body may never end.
        CompletableFuture<HttpResponse<Void>> reply = client.sendAsync(request, HttpResponse.BodyHandlers.discarding());
        try {
            int status = reply.get(PATIENCE.toSeconds(), TimeUnit.SECONDS).statusCode();
            if (status / 100 != 2) {
                throw new IOException("the receiver answered with status " + status);
            }
        } catch (ExecutionException | TimeoutException failure) {
            reply.cancel(true);
            throw new IOException(
                    "the receiver did not answer ("
                            + Objects.requireNonNullElse(failure.getCause(), failure)
                                    .getClass()
                                    .getSimpleName() + ")",
                    failure);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IOException("Exdate is stopping", stopped);
        }
    }

    private ObjectNode json(Alert alert) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("id", alert.id().toString())
                .put("at", alert.at().toString())
                .put("type", alert.type())
                .put("actionId", Objects.toString(alert.actionId(), null))
                .put(
                        "text",
                        Stream.concat(Stream.of(alert.subject()), alert.lines().stream())
                                .map(line -> console.filter(line::startsWith).isPresent() ? line : inert(line))
                                .collect(Collectors.joining("\n\n")))
                .put("mrkdwn", false);
        alert.codes().forEach(json.putArray("codes")::add);
        return json;
    }

    /**
     * Slack and Teams both decode these three entities. They share no escape for Markdown, so its signs become look-alikes, and
     * a zero-width space breaks a link or a mention.
     */
    private static String inert(String text) {
        return EMPHASIS.matcher(text)
                .replaceAll("\uFF3F")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace('*', '\u2217')
                .replace('~', '\u223C')
                .replace('`', '\u02CB')
                .replace("](", "]\u200B(")
                .replace("://", ":\u200B//")
                .replace("@", "@\u200B");
    }

    private String signature(byte[] body) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(secret, HMAC));
            return HexFormat.of().formatHex(mac.doFinal(body));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
