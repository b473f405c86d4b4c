package dev.exdate.persistence.sql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Page;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;

/** The key of a page's last row, as one opaque word. The next page starts after it, so every page costs the same. */
public final class Cursor {
    private final List<String> parts;

    private Cursor(List<String> parts) {
        this.parts = parts;
    }

    /** The request's cursor; on the first page, the given parts. */
    public static Cursor of(Page.Request request, Object... first) {
        String after = request.after();
        if (after == null) {
            return new Cursor(Arrays.stream(first).map(Object::toString).toList());
        }
        try {
            String text = new String(Base64.getUrlDecoder().decode(after), UTF_8);
            List<String> parts = List.of(text.split("\n", -1));
            if (parts.size() != first.length || text.indexOf('\0') >= 0) {
                throw invalid();
            }
            return new Cursor(parts);
        } catch (IllegalArgumentException notBase64) {
            throw invalid();
        }
    }

    /** A page of rows, of which one more than the limit was asked for. */
    public static <T> Page<T> page(List<T> rows, Page.Request request, Function<T, List<Object>> key) {
        if (rows.size() <= request.limit()) {
            return new Page<>(rows, null);
        }
        String last = key.apply(rows.get(request.limit() - 1)).stream()
                .map(Object::toString)
                .collect(joining("\n"));
        return new Page<>(
                List.copyOf(rows.subList(0, request.limit())),
                Base64.getUrlEncoder().withoutPadding().encodeToString(last.getBytes(UTF_8)));
    }

    public String text(int part) {
        return parts.get(part);
    }

    public long number(int part) {
        try {
            return Long.parseLong(parts.get(part));
        } catch (NumberFormatException notANumber) {
            throw invalid();
        }
    }

    private static Refusal invalid() {
        return Refusal.field(
                "after",
                "INVALID_CURSOR",
                "This cursor does not belong to this list. Pass the \"next\" value of the previous page, or leave it out.");
    }
}
