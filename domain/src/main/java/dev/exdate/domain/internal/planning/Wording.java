package dev.exdate.domain.internal.planning;

import static java.util.stream.Collectors.joining;

import java.util.Collection;

/** Lists for messages. */
public final class Wording {
    private static final int NAMED = 8;

    private Wording() {}

    /** The first few, and how many more there are. */
    public static String some(Collection<?> things) {
        String first = things.stream().limit(NAMED).map(Object::toString).collect(joining(", "));
        return things.size() > NAMED ? first + " and " + (things.size() - NAMED) + " more" : first;
    }
}
