package dev.exdate.rest.console;

import dev.exdate.application.access.Tokens;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.rest.access.TokenCookie;
import dev.exdate.rest.console.form.Form;
import io.quarkus.security.Authenticated;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;

/** Signing in and out. */
@Path("/")
public class SignInResource {
    private static final String OIDC_COOKIES = "q_session";

    private final Tokens tokens;
    private final Visit visit;
    private final boolean oidc;

    public SignInResource(Tokens tokens, Visit visit, SignInOptions options) {
        this.tokens = tokens;
        this.visit = visit;
        this.oidc = options.oidc();
    }

    @GET
    @Path("/sign-in")
    @PermitAll
    public Response page() {
        return visit.show(Pages.signIn(visit.frame(), oidc));
    }

    @POST
    @Path("/sign-in")
    @PermitAll
    public Response withToken(RoutingContext context, InputStream body) throws IOException {
        Form form = visit.form(body);
        return visit.attempt(
                () -> {
                    if (tokens.authenticate(form.text("token")).isEmpty()) {
                        throw Refusal.of(
                                Refusal.Kind.FORBIDDEN,
                                "UNKNOWN_TOKEN",
                                "This token is not known, or has been revoked. \"exdate token\" issues one.");
                    }
                    forgetOidc(context);
                    Cookies.set(context, TokenCookie.NAME, form.text("token"));
                    Csrf.renew(context);
                    return resume(form);
                },
                () -> Pages.signIn(visit.frame(), oidc));
    }

    /** Where the identity provider sends the browser back to; by now Quarkus has exchanged the code. */
    @GET
    @Path("/sign-in/oidc")
    @Authenticated
    public Response withOidc() {
        return resume(visit.query());
    }

    @POST
    @Path("/sign-out")
    @PermitAll
    public Response signOut(RoutingContext context, InputStream body) throws IOException {
        visit.form(body);
        forgetOidc(context);
        Cookies.remove(context, TokenCookie.NAME);
        return Visit.goTo("/sign-in");
    }

    private static void forgetOidc(RoutingContext context) {
        context.request().cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.startsWith(OIDC_COOKIES))
                .toList()
                .forEach(name -> Cookies.remove(context, name));
    }

    // Only a path of this site: "//host" and "/\host" would lead elsewhere.
    private static Response resume(Form form) {
        return Visit.goTo(form.text("next").matches("/[a-z][\\w/?&=%.+*-]*") ? form.text("next") : "/");
    }
}
