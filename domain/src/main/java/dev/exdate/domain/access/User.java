package dev.exdate.domain.access;

import dev.exdate.domain.refusal.Names;
import java.text.Normalizer;
import java.util.Locale;

/** A person or program that acts. Names ignore letter case, so that "Anna" cannot approve what "anna" entered. */
public record User(String name) implements Comparable<User> {
    public static final User SCHEDULER = new User("scheduler");

    public User {
        name = Names.key(
                Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT), 200);
    }

    @Override
    public int compareTo(User other) {
        return name.compareTo(other.name);
    }

    @Override
    public String toString() {
        return name;
    }
}
