package dev.exdate.documents.notice.text;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes out what extraction and mail programs leave in a text: markup, quote marks, odd spaces and wrapping. */
public final class Cleaner {
    private static final String MARKUP_STARTS = "<*_[]\\$&#";
    private static final Pattern MARKUP = Pattern.compile(
            "(?<gone></?(?:i|u|b|em|strong|span|a|font)(?: [^<>]{0,300})?>|\\*{2,3}|__|\\[(?=[^\\[\\]]{1,80}\\]\\()"
                    + "|\\]\\([^()\\s]{0,300}\\)|\\$\\$|(?<!us)\\$(?! ?\\d)|\\*(?=\\p{L}{2})|(?<=[\\p{L})])\\*(?=[\\s,.)]))"
                    + "|(?<line></?(?:p|br|div|li|ul|ol|table|thead|tbody|tr|h[1-6])(?:\\s[^<>]{0,300})?/?>)"
                    + "|(?<space></?(?:td|th|sup|sub)(?:\\s[^<>]{0,300})?>|&nbsp;|&#160;|#{1,6} "
                    + "|\\\\(?:text|mathrm|frac|left|right|times|cdot)?)"
                    + "|&(?<entity>amp|gt);",
            Pattern.CASE_INSENSITIVE);

    private final String text;
    private final PassageBuilder builder = new PassageBuilder();
    private final Matcher markup;
    private boolean atLineStart = true;

    private Cleaner(String text) {
        this.text = text;
        markup = MARKUP.matcher(text).useTransparentBounds(true);
    }

    /** The cleaned text, or nothing if it has more than so many characters. Lines must end in a line feed. */
    public static Optional<Passage> clean(String text, long mostCharacters) {
        Cleaner cleaner = new Cleaner(text);
        int at = 0;
        while (at < text.length()) {
            at = cleaner.step(at);
            if (cleaner.builder.length() > mostCharacters) {
                return Optional.empty();
            }
        }
        return Optional.of(cleaner.builder.toPassage(new Source(text)).trimmed());
    }

    private int step(int at) {
        char character = text.charAt(at);
        if (atLineStart && character == '>') {
            return at + 1;
        }
        atLineStart = character == '\n' || (atLineStart && isSpace(character));
        if (MARKUP_STARTS.indexOf(character) >= 0
                && markup.region(at, text.length()).lookingAt()) {
            replaceMarkup(at);
            return markup.end();
        }
        if (Character.getType(character) == Character.NON_SPACING_MARK && Character.isLetter(builder.back(1))) {
            String composed = Normalizer.normalize("" + builder.back(1) + character, Normalizer.Form.NFC);
            builder.dropLast();
            builder.add(composed.charAt(0), at - 1);
        } else if (character > ' ' && character < '{') {
            add(character == '`' ? '\'' : character, at);
        } else {
            plain(character).chars().forEach(plain -> add((char) plain, at));
        }
        return at + 1;
    }

    private void replaceMarkup(int at) {
        String entity = markup.group("entity");
        if (entity != null) {
            builder.add(entity.equalsIgnoreCase("amp") ? '&' : '>', at);
        } else if (markup.group("gone") == null) {
            builder.add(markup.group("line") == null ? ' ' : '\n', at);
        }
    }

    private void add(char character, int at) {
        boolean wrappedAtHyphen =
                builder.back(1) == '\n' && builder.back(2) == '-' && Character.isLetterOrDigit(builder.back(3));
        if (wrappedAtHyphen && Character.isLetterOrDigit(character)) {
            builder.dropLast();
        }
        builder.add(character, at);
    }

    private static String plain(char character) {
        return switch (character) {
            case '\n', '\f', '\u000b', '\u0085', '\u2028', '\u2029' -> "\n";
            case '|', '{', '}', '•', '▪', '●', '◦', '·', '¹', '²', '³' -> " ";
            case '‐', '‑', '‒', '–', '—', '−' -> "-";
            case '‘', '’', '´' -> "'";
            case '“', '”', '„' -> "\"";
            case '→', '⇒' -> "->";
            // Spelt out, so that 12½ is not read as 12.
            case '¼', '½', '¾', '⅓', '⅔', '⅛', '⅜', '⅝', '⅞' ->
                " "
                        + Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKC)
                                .replace('⁄', '/');
            default -> {
                if (isSpace(character) || Character.getType(character) == Character.PRIVATE_USE) {
                    yield " ";
                }
                if (Character.getType(character) == Character.FORMAT) {
                    yield "";
                }
                // Ligatures and full-width forms; normalising everything would turn a footnote mark into a digit.
                String same = String.valueOf(character);
                boolean compatibilityForm =
                        (character >= 0xFB00 && character <= 0xFB06) || (character >= 0xFF01 && character <= 0xFF5E);
                yield compatibilityForm ? Normalizer.normalize(same, Normalizer.Form.NFKC) : same;
            }
        };
    }

    private static boolean isSpace(char character) {
        return character <= ' ' || Character.isSpaceChar(character);
    }
}
