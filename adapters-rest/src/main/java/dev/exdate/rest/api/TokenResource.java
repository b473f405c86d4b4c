package dev.exdate.rest.api;

import dev.exdate.application.access.Tokens;
import dev.exdate.domain.access.ApiToken;
import dev.exdate.rest.access.Caller;
import dev.exdate.rest.access.Roles;
import dev.exdate.rest.http.Params;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** Tokens are listed and revoked here, but never issued: an admin could then act as a second person. */
@Path("/api/v1/tokens")
@RolesAllowed(Roles.ADMIN)
public class TokenResource {
    private final Tokens tokens;
    private final Caller caller;

    public TokenResource(Tokens tokens, Caller caller) {
        this.tokens = tokens;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "listTokens", summary = "Every token, without its secret")
    public List<ApiToken> list() {
        return tokens.all();
    }

    @DELETE
    @Path("/{id}")
    @Operation(operationId = "revokeToken", summary = "Revoke a token at once")
    public void revoke(@RestPath String id) {
        tokens.revoke(Params.id(id), caller.user());
    }
}
