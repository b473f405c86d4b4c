package dev.exdate.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.domain.refusal.Refusal;
import dev.exdate.rest.console.form.Form;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** A form must repeat a random cookie, which another site cannot read. No node has to remember anything. */
final class Csrf {
    private static final String COOKIE = "exdate_csrf";
    private static final Pattern SHAPE = Pattern.compile("[0-9a-f-]{36}");

    private Csrf() {}

    /** The browser's token; one that has none is given one. */
    static String token(RoutingContext context) {
        return held(context).orElseGet(() -> renew(context));
    }

    static String renew(RoutingContext context) {
        String token = UUID.randomUUID().toString();
        Cookies.set(context, COOKIE, token);
        return token;
    }

    static void check(RoutingContext context, Form form) {
        // A sibling host can plant the cookie, but the browser then says that the form came from there.
        String site = context.request().getHeader("Sec-Fetch-Site");
        boolean repeated = held(context)
                .filter(token -> MessageDigest.isEqual(
                        token.getBytes(UTF_8), form.text("csrf").getBytes(UTF_8)))
                .isPresent();
        if (!repeated || (site != null && !site.equals("same-origin"))) {
            throw Refusal.of(
                    Refusal.Kind.FORBIDDEN,
                    "FORM_EXPIRED",
                    "This form is out of date, or was not sent from the console. Nothing was changed. Open the page again, and repeat.");
        }
    }

    private static Optional<String> held(RoutingContext context) {
        return Optional.ofNullable(context.request().getCookie(COOKIE))
                .map(Cookie::getValue)
                .filter(SHAPE.asMatchPredicate());
    }
}
