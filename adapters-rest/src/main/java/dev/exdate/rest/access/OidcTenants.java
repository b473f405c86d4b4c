package dev.exdate.rest.access;

import io.quarkus.oidc.TenantResolver;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;

/** Gives the console OIDC's code flow, and the API bearer tokens alone, whatever cookies come with a request. */
@ApplicationScoped
class OidcTenants implements TenantResolver {
    @Override
    public String resolve(RoutingContext context) {
        return Routes.isConsole(context) ? "console" : "Default";
    }
}
