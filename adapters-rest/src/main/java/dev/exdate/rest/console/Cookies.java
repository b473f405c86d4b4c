package dev.exdate.rest.console;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;

/** The console's cookies: out of scripts' reach, left off other sites' posts, and never sent in the clear behind https. */
final class Cookies {
    private Cookies() {}

    /** Until the browser closes. */
    static void set(RoutingContext context, String name, String value) {
        context.response().addCookie(cookie(context, name, value));
    }

    static void remove(RoutingContext context, String name) {
        context.response().addCookie(cookie(context, name, "").setMaxAge(0));
    }

    private static Cookie cookie(RoutingContext context, String name, String value) {
        return Cookie.cookie(name, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(context.request().isSSL());
    }
}
