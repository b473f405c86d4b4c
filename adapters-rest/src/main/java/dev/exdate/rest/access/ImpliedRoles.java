package dev.exdate.rest.access;

import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.access.Role;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Set;

/** Gives an OIDC user the roles that theirs include, as an API token has them. */
@Singleton
class ImpliedRoles implements SecurityIdentityAugmentor {
    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        if (identity.isAnonymous()) {
            return Uni.createFrom().item(identity);
        }
        Set<Role> held = Arrays.stream(Role.values())
                .filter(role -> identity.hasRole(role.label()))
                .collect(toSet());
        return Uni.createFrom()
                .item(QuarkusSecurityIdentity.builder(identity)
                        .addRoles(
                                Role.withImplied(held).stream().map(Role::label).collect(toSet()))
                        .build());
    }
}
