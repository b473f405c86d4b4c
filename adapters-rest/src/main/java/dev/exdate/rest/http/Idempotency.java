package dev.exdate.rest.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.application.access.Once;
import dev.exdate.domain.storage.Digest;
import dev.exdate.rest.access.Caller;
import dev.exdate.rest.json.ApiJson;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers a creating request; one that repeats an {@code Idempotency-Key} gets the first answer again. */
@Singleton
public class Idempotency {
    public static final String HEADER = "Idempotency-Key";

    private final Once once;
    private final Caller caller;
    private final UriInfo uri;

    public Idempotency(Once once, Caller caller, UriInfo uri) {
        this.once = once;
        this.caller = caller;
        this.uri = uri;
    }

    /** A reply as it is kept. */
    public record Answer(int status, @Nullable String location, String json) {
        public static Answer of(int status, @Nullable String location, Object body) {
            return new Answer(status, location, ApiJson.write(body));
        }
    }

    public Response answer(@Nullable String key, Supplier<String> bodyDigest, Supplier<Answer> work) {
        Answer answer = key == null ? work.get() : remembered(key, bodyDigest.get(), work);
        return Response.status(answer.status())
                .header(HttpHeaders.LOCATION, answer.location())
                .entity(answer.json())
                .type(MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"))
                .build();
    }

    private Answer remembered(String key, String bodyDigest, Supplier<Answer> work) {
        URI request = uri.getRequestUri();
        String kept = once.answer(
                caller.user(),
                key,
                Digest.of(request.getRawPath() + "?" + request.getRawQuery() + " " + bodyDigest),
                () -> ApiJson.write(work.get()));
        return ApiJson.read(kept.getBytes(UTF_8), Answer.class);
    }
}
