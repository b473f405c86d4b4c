package dev.exdate.documents.notice.format;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** A document's format, told from its first bytes. This class loads no parser. */
public final class Format {
    private static final int PDF_HEADER_WINDOW = 1024;
    private static final int HTML_WINDOW = 8192;
    private static final Pattern PDF = Pattern.compile("%PDF-\\d");
    private static final Pattern HTML = Pattern.compile(
            "\\A\\s*+<(?:!--|\\?xml|(?:div|p|table|main|article|section|h[1-6]|pre|meta|span|title|style|script)[\\s>])"
                    + "|<!doctype html|<(?:html|head|body)[\\s>]",
            Pattern.CASE_INSENSITIVE);

    private Format() {}

    public static boolean isPdf(byte[] document) {
        int length = Math.min(document.length, PDF_HEADER_WINDOW);
        return PDF.matcher(new String(document, 0, length, StandardCharsets.ISO_8859_1))
                .find();
    }

    /** Text with a few tags left in it by extraction is not HTML: its line numbers are worth keeping. */
    public static boolean isHtml(String text) {
        return HTML.matcher(text)
                .region(0, Math.min(text.length(), HTML_WINDOW))
                .find();
    }
}
