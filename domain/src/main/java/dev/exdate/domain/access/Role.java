package dev.exdate.domain.access;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a user may do. Every role may read; no role may approve its holder's own work. */
public enum Role {
    VIEWER,
    OPERATOR,
    APPROVER,
    ADMIN;

    /** The name in commands and tokens: {@code operator}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** These roles and the ones that they include. */
    public static Set<Role> withImplied(Set<Role> roles) {
        if (roles.contains(ADMIN)) {
            return EnumSet.allOf(Role.class);
        }
        Set<Role> all = EnumSet.noneOf(Role.class);
        roles.forEach(role -> all.addAll(List.of(role, VIEWER)));
        return all;
    }
}
