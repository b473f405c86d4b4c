package dev.exdate.rest.http;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.application.instruction.WriteInstructions;
import dev.exdate.domain.action.Document;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replies that are files. */
public final class Downloads {
    public static final String CSV = "text/csv";
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private Downloads() {}

    /** The format that the query names, or else the one that the client accepts. */
    public static FileFormat format(@Nullable String named, @Nullable String accept) {
        return requireNonNullElse(
                Params.constant("format", named, FileFormat.class),
                (accept != null && accept.contains(XLSX)) ? FileFormat.XLSX : FileFormat.CSV);
    }

    /** Streams a table. The name is Exdate's own, never a user's. */
    public static Response table(String name, FileFormat format, StreamingOutput content) {
        return attachment(
                content,
                format == FileFormat.CSV ? CSV + ";charset=UTF-8" : XLSX,
                name + "." + format.name().toLowerCase(Locale.ROOT));
    }

    /** One of the instruction files, whose name may end in its format. */
    public static Response instructions(
            WriteInstructions instructing, List<Bookings.Entry> entries, String name, FileFormat asked) {
        String lower = name.toLowerCase(Locale.ROOT);
        WriteInstructions.Name file = Stream.of(WriteInstructions.Name.values())
                .filter(known -> lower.matches(known.label() + "(\\.csv|\\.xlsx)?"))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        Refusal.Kind.NOT_FOUND,
                        "UNKNOWN_KIND",
                        "There are no instructions called \"" + Fault.shorten(name)
                                + "\". Use trades, cash or instruments."));
        FileFormat format = lower.endsWith(".xlsx") ? FileFormat.XLSX : asked;
        return table(file.label(), format, out -> instructing.write(entries, file, format, out));
    }

    /** A document as it was received, typed so that no browser runs what is in it. */
    public static Response original(Document document, byte[] bytes) {
        String name = Objects.toString(document.fileName(), document.id()).replaceAll("[^A-Za-z0-9._-]", "_");
        return attachment(bytes, MediaType.APPLICATION_OCTET_STREAM, name);
    }

    private static Response attachment(Object content, String type, String fileName) {
        return Response.ok(content, type)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"")
                .header("X-Content-Type-Options", "nosniff")
                .build();
    }
}
