package dev.exdate.rest.console;

import dev.exdate.domain.refusal.Refusal;
import dev.exdate.rest.access.Routes;
import dev.exdate.rest.http.BodyLimits;
import dev.exdate.rest.http.BrokenForm;
import dev.exdate.rest.http.Params;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Holds uploaded files to the API's limits. */
public class Uploads {
    static final int MOST_NOTICES = 50;
    static final String NOTICE_SETTING = "EXDATE_MAX_NOTICE_BYTES";
    static final String FILE_SETTING = "EXDATE_MAX_FILE_BYTES";
    private static final long ROOM_FOR_FIELDS = 1 << 16;

    private final BodyLimits limits;

    Uploads(BodyLimits limits) {
        this.limits = limits;
    }

    /** A form's files are written to disk before its resource sees them, so its length is checked first. */
    @ServerRequestFilter(preMatching = true)
    public void limit(RoutingContext context) {
        String type = Objects.toString(context.request().getHeader(HttpHeaders.CONTENT_TYPE), "");
        if (!Routes.isConsole(context) || !type.toLowerCase(Locale.ROOT).contains("multipart/")) {
            return;
        }
        if (!type.toLowerCase(Locale.ROOT).contains("boundary=")) {
            throw BrokenForm.refusal();
        }
        long length = Params.required(
                "Content-Length", context.request().getHeader(HttpHeaders.CONTENT_LENGTH), Params::count);
        if (List.of("/add/book", "/add/statement").contains(context.normalizedPath())) {
            check(length - ROOM_FOR_FIELDS, limits.bookFile(), FILE_SETTING);
        } else {
            check(length - ROOM_FOR_FIELDS, limits.notice() * MOST_NOTICES, NOTICE_SETTING);
        }
    }

    /** The chosen files; a control that was left empty sends one without a name. */
    static List<FormValue> files(MultipartFormDataInput parts) {
        List<FormValue> files = parts.getValues().getOrDefault("file", List.of()).stream()
                .filter(part -> part.isFileItem()
                        && !Objects.toString(part.getFileName(), "").isEmpty())
                .toList();
        if (files.isEmpty() || files.size() > MOST_NOTICES) {
            throw Refusal.field("file", "FILES_NEEDED", "Choose at least one file, and at most " + MOST_NOTICES + ".");
        }
        return files;
    }

    /** Where an upload lies until the request ends. */
    static Path stored(FormValue file, long limit, String setting) {
        long size = size(file);
        check(size, limit, setting);
        if (size == 0) {
            throw Refusal.invalid("EMPTY_FILE", null, "This file is empty. Choose another.");
        }
        return file.getFileItem().getFile();
    }

    static byte[] notice(FormValue file, BodyLimits limits) {
        try {
            return Files.readAllBytes(stored(file, limits.notice(), NOTICE_SETTING));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static long size(FormValue file) {
        try {
            return file.getFileItem().getFileSize();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void check(long length, long limit, String setting) {
        if (length > limit) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    "TOO_LARGE",
                    "This is larger than the limit of " + limit + " bytes. Send less, or raise " + setting + ".");
        }
    }
}
