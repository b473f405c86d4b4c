package dev.exdate.rest.console;

import dev.exdate.rest.access.Routes;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Tells the browser to load and run nothing but the console's own files, and to keep no page. */
@Singleton
class BrowserPolicy {
    private static final String CONTENT =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final int BEFORE_SIGN_IN = 1000;

    void install(@Observes Filters filters) {
        filters.register(BrowserPolicy::apply, BEFORE_SIGN_IN);
    }

    private static void apply(RoutingContext context) {
        if (!Routes.isForPrograms(context)) {
            String caching = context.normalizedPath().startsWith("/assets/") ? "no-cache" : "no-store";
            context.addHeadersEndHandler(unused -> context.response()
                    .putHeader("Content-Security-Policy", CONTENT)
                    .putHeader("X-Content-Type-Options", "nosniff")
                    .putHeader("Referrer-Policy", "same-origin")
                    .putHeader("Cache-Control", caching));
        }
        context.next();
    }
}
