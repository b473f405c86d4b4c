package dev.exdate.domain.refusal;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A request that Exdate will not carry out. Nothing has been written when one is thrown. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why, as far as a caller's next step depends on it. */
    public enum Kind {
        /** The input cannot be parsed at all. */
        MALFORMED,
        INVALID,
        TOO_LARGE,
        NOT_FOUND,
        FORBIDDEN,
        /** The input is sound, but the present state does not allow it. */
        CONFLICT,
        /** The caller acted on a revision that is no longer the present one. */
        STALE
    }

    private final Kind kind;
    private final transient List<Fault> faults;

    public Refusal(Kind kind, String summary, List<Fault> faults) {
        // No stack trace: a file can hold a million bad cells.
        super(summary, null, true, false);
        if (faults.isEmpty()) {
            throw new IllegalArgumentException("A refusal needs a fault");
        }
        this.kind = kind;
        this.faults = List.copyOf(faults);
    }

    public static Refusal of(Kind kind, Fault fault) {
        return new Refusal(kind, fault.describe(), List.of(fault));
    }

    public static Refusal of(Kind kind, String code, String message) {
        return of(kind, Fault.of(code, message));
    }

    /** A bad value whose field the caller will name, with {@link #at}. */
    public static Refusal invalid(String code, @Nullable String value, String message) {
        return of(Kind.INVALID, new Fault(code, null, null, value, message));
    }

    public static Refusal field(String field, String code, String message) {
        return of(Kind.INVALID, new Fault(code, field, null, null, message));
    }

    public static Refusal conflict(String code, String message) {
        return of(Kind.CONFLICT, code, message);
    }

    /** Returns the value, or refuses its absence. */
    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw field(field, "REQUIRED", "This is missing. Supply it.");
        }
        return value;
    }

    /** Runs a parser, and places whatever it refuses under the field. */
    public static <T> T at(String field, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (Refusal refusal) {
            List<Fault> placed =
                    refusal.faults.stream().map(fault -> fault.under(field)).toList();
            throw new Refusal(refusal.kind, placed.get(0).describe(), placed);
        }
    }

    public Kind kind() {
        return kind;
    }

    public List<Fault> faults() {
        return faults;
    }

    /** The first fault's code. */
    public String code() {
        return faults.get(0).code();
    }

    /** One or two sentences that stand for all the faults. */
    public String summary() {
        return String.valueOf(getMessage());
    }
}
