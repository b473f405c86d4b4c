package dev.exdate.documents.table.csv;

import dev.exdate.documents.notice.draft.Rows;
import dev.exdate.documents.table.grid.Grid;
import dev.exdate.domain.book.FileOptions.DecimalMark;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A delimited text file, whose encoding and separator are told from its start. */
public final class CsvFile implements Grid {
    private static final int HEAD_BYTES = 128 * 1024;
    private static final int LINES_SAMPLED = 200;
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARATION = Pattern.compile("\"?sep=([,;\t|])", Pattern.CASE_INSENSITIVE);

    private final Path file;
    private final byte[] head;
    private final Encoding encoding;
    private final char separator;

    /** The separator is the one that splits a line into the most column names. */
    public CsvFile(Path file, Predicate<String> isColumnName) throws IOException {
        this.file = file;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD_BYTES);
        }
        encoding = Encoding.of(head);
        String sample = encoding.decode(head);
        if (isBinary(sample)) {
            throw Refusal.of(
                    Refusal.Kind.MALFORMED,
                    "UNSUPPORTED_FORMAT",
                    "This is a binary file, not a table. Save the book as CSV or xlsx.");
        }
        // Names are ASCII, so whatever else stands beside one in an undecoded sample is padding.
        separator = separator(encoding.isEightBit() ? sample.replaceAll("[^\\p{ASCII}]", "") : sample, isColumnName);
    }

    public char separator() {
        return separator;
    }

    /** A charset that decodes the whole file, byte-order mark included, and encodes it again to the same bytes. */
    public Charset verbatim() {
        return encoding.verbatim();
    }

    @Override
    public Rows open() throws IOException {
        InputStream in = Files.newInputStream(file);
        in.skipNBytes(encoding.markLength());
        EightBitText bytes = encoding.isEightBit() ? new EightBitText(head) : null;
        UnaryOperator<String> preview = bytes == null ? UnaryOperator.identity() : bytes::preview;
        QuoteRepair text = new QuoteRepair(new InputStreamReader(in, encoding.charset()), separator, preview);
        return new CsvRows(text, separator, bytes == null ? UnaryOperator.identity() : bytes::decode);
    }

    @Override
    public Optional<DecimalMark> usualDecimalMark() {
        return switch (separator) {
            case ',' -> Optional.of(DecimalMark.POINT);
            case ';' -> Optional.of(DecimalMark.COMMA);
            default -> Optional.empty();
        };
    }

    // A stray control character is one row's fault; binary files are full of them.
    private static boolean isBinary(String sample) {
        long controls = sample.chars()
                .filter(character -> character < '\t' || (character > '\r' && character < ' '))
                .count();
        return controls > 2 && controls * 50 > sample.length();
    }

    private static char separator(String sample, Predicate<String> isColumnName) {
        Matcher declared = DECLARATION.matcher(sample);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        char best = ',';
        long mostNames = 0;
        for (String line : sample.lines()
                .filter(text -> !text.isBlank())
                .limit(LINES_SAMPLED)
                .toList()) {
            for (int index = 0; index < SEPARATORS.length(); index++) {
                char candidate = SEPARATORS.charAt(index);
                long names = Arrays.stream(line.split("\\" + candidate, -1))
                        .filter(isColumnName)
                        .count();
                if (names > mostNames) {
                    mostNames = names;
                    best = candidate;
                }
            }
        }
        return best;
    }
}
