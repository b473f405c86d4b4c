package dev.exdate.documents.table;

import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Tells a table's format from its first bytes, and refuses a file that is no table or too large. */
public final class TableFile {
    private static final int SIGNATURE_BYTES = 64;

    private TableFile() {}

    public static FileFormat formatOf(Path file, FileLimits limits) throws IOException {
        checkSize(file, limits);
        return format(file);
    }

    private static void checkSize(Path file, FileLimits limits) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "FILE_NOT_FOUND",
                    file + " is not a file that can be read. Check its path and permissions.");
        }
        long size = Files.size(file);
        if (size == 0) {
            throw Refusal.of(Refusal.Kind.MALFORMED, "EMPTY_FILE", "The file is empty. Give one with a header row.");
        }
        if (size > limits.bytes()) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    "FILE_TOO_LARGE",
                    "The file has " + size + " bytes and the limit is " + limits.bytes()
                            + ". Split it, or raise the limit.");
        }
    }

    private static FileFormat format(Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        }
        if (start.startsWith("\320\317\021\340")) {
            throw unsupported("an old Excel file (.xls) or a workbook with a password");
        }
        if (start.startsWith("%PDF-")) {
            throw unsupported("a PDF");
        }
        if (start.startsWith("\037\213")) {
            throw unsupported("a gzip archive");
        }
        String markup = start.toLowerCase(Locale.ROOT);
        if (Stream.of("<?xml", "<html", "<!doctype", "<table").anyMatch(markup::contains)) {
            throw unsupported("a web page or XML");
        }
        return start.startsWith("PK\003\004") || start.startsWith("PK\005\006") ? FileFormat.XLSX : FileFormat.CSV;
    }

    private static Refusal unsupported(String what) {
        return Refusal.of(
                Refusal.Kind.MALFORMED,
                "UNSUPPORTED_FORMAT",
                "This is " + what + ". Save the table as plain CSV or xlsx.");
    }
}
