package dev.exdate.domain.internal.statement;

/** Writes a value as a shell takes it, for a flag that a message offers to copy. */
public final class Shell {
    private Shell() {}

    public static String quote(String value) {
        return value.matches("[^\"$`\\\\!]*") ? '"' + value + '"' : "'" + value.replace("'", "'\\''") + "'";
    }
}
