package dev.exdate.documents.notice.text;

/** The envelope of a message into which a document was pasted. Its times and numbers are not the document's. */
public final class PastedMail {
    private static final String HEADER =
            "(?:from|sent|date|to|cc|subject|von|gesendet|datum|an|betreff) ?:[^\\n]{1,300}(?:\\n|$)";
    private static final Phrase HEADERS = Phrase.of("(?<=^|\\n)(?:from|von) ?:[^\\n]{1,300}\\n(?:" + HEADER + "){1,8}"
            + "|(?<=^|\\n)(?:on|am) [^\\n]{0,120}(?:wrote|schrieb[^\\n]{0,80}):(?=\\n)");
    private static final Phrase SIGNATURE = Phrase.of("(?<=\\n)(?:(?:(?:kind|best|warm) )?regards|many thanks|thanks"
            + "|mit freundlichen grüßen|viele grüße),?(?=\\n)");
    private static final int LONGEST_SIGNATURE = 300;

    private PastedMail() {}

    public static Passage unwrap(Passage message) {
        Passage body = message.last(LONGEST_SIGNATURE)
                .find(SIGNATURE)
                .map(signature -> message.before(signature.all()))
                .orElse(message);
        return body.without(HEADERS);
    }
}
