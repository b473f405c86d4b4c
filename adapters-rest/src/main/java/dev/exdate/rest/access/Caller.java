package dev.exdate.rest.access;

import dev.exdate.domain.access.User;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;

/** The user behind the present request. */
@Singleton
public class Caller {
    private final SecurityIdentity identity;

    public Caller(SecurityIdentity identity) {
        this.identity = identity;
    }

    public User user() {
        return new User(identity.getPrincipal().getName());
    }
}
