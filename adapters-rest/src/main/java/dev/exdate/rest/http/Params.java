package dev.exdate.rest.http;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Names;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Page;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses path, query and header values, so that a bad one gets a problem document that names it. */
public final class Params {
    private static final Pattern REVISION = Pattern.compile("(?:W/)?\"?([0-9]{1,9})\"?");

    private Params() {}

    public static <T> @Nullable T optional(String name, @Nullable String text, Function<String, T> parser) {
        return (text == null || text.isBlank()) ? null : Refusal.at(name, () -> parser.apply(text));
    }

    public static <T> T required(String name, @Nullable String text, Function<String, T> parser) {
        return Refusal.required(name, optional(name, text, parser));
    }

    public static @Nullable String text(String name, @Nullable String text) {
        return optional(name, text, given -> Names.key(given, BookRow.LONGEST_KEY));
    }

    public static <E extends Enum<E>> @Nullable E constant(String name, @Nullable String text, Class<E> type) {
        return optional(name, text, given -> Names.constant(type, given));
    }

    public static boolean flag(String name, @Nullable String text) {
        if (text != null && !List.of("", "true", "false").contains(text.toLowerCase(Locale.ROOT))) {
            throw Refusal.field(name, "UNKNOWN_VALUE", "Give true or false.");
        }
        return text != null && !text.equalsIgnoreCase("false");
    }

    public static long count(String text) {
        if (!text.matches("[0-9]{1,18}")) {
            throw Refusal.invalid("INVALID_NUMBER", text, "Give a whole number of zero or more.");
        }
        return Long.parseLong(text);
    }

    /** An id in a path: one that is no UUID names nothing. */
    public static UUID id(String text) {
        if (!text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
            throw Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "UNKNOWN_ID",
                    "Nothing has the id \"" + Fault.shorten(text) + "\". Take one from the list.");
        }
        return UUID.fromString(text);
    }

    /** A document's id in a path, which is the SHA-256 of its bytes in hexadecimal. */
    public static String documentId(String text) {
        return required("documentId", text, id -> Names.key(id, 64));
    }

    public static Page.Request page(@Nullable String after, @Nullable String limit) {
        long size = requireNonNullElse(optional("limit", limit, Params::count), (long) Page.USUAL_SIZE);
        return new Page.Request(optional("after", after, Function.identity()), (int) Math.min(size, Integer.MAX_VALUE));
    }

    /** The revision in an {@code If-Match} header; absent if any will do. */
    public static @Nullable Integer revision(@Nullable String ifMatch) {
        if (ifMatch == null || ifMatch.strip().equals("*")) {
            return null;
        }
        Matcher tag = REVISION.matcher(ifMatch.strip());
        if (!tag.matches()) {
            throw Refusal.of(
                    Refusal.Kind.STALE,
                    "STALE_REVISION",
                    "If-Match names no revision of this action. Send the ETag of its latest GET.");
        }
        return Integer.valueOf(tag.group(1));
    }
}
