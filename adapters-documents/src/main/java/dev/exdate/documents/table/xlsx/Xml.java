package dev.exdate.documents.table.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.refusal.Refusal;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A cursor over the elements of one part. It takes no document type, and so no entities. */
final class Xml implements Closeable {
    private static final int DEEPEST = 64;
    private static final int MOST_NAME_CHARACTERS = 100_000;
    /** Each character of a cell may be escaped as {@code _x000D_}. */
    private static final int LONGEST_TEXT = 7 * Row.LONGEST_CELL;

    private final PartStream part;
    private final XMLStreamReader parser;
    private final StringBuilder text = new StringBuilder();
    /** The parser keeps every name that it meets. */
    private final Set<String> names = new HashSet<>();

    private int nameCharacters;
    private int depth;

    Xml(PartStream part) throws IOException {
        this.part = part;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // These limits also count every &amp;, of which a long sheet has many.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        try {
            parser = factory.createXMLStreamReader(characters(part));
        } catch (XMLStreamException broken) {
            throw notXml();
        }
    }

    /** Moves to the next element anywhere inside the one at that depth; false once that one ends. 0 is the part. */
    boolean nextWithin(int parentDepth) {
        while (true) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT || depth < parentDepth) {
                return false;
            }
        }
    }

    int depth() {
        return depth;
    }

    boolean is(String name) {
        return parser.getLocalName().equals(name);
    }

    /** The present element's attribute, in whatever namespace; empty if it has none such. */
    String attribute(String name) {
        return requireNonNullElse(parser.getAttributeValue(null, name), "");
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** Reads to the end of the present element, and returns its text. */
    String text() {
        text.setLength(0);
        appendText();
        return text.toString();
    }

    /** Reads a string with its runs of formatting joined, and without its phonetic hints. */
    String richText() {
        text.setLength(0);
        int own = depth;
        while (nextWithin(own)) {
            if (is("t")) {
                appendText();
            } else if (is("rPh")) {
                skip();
            }
        }
        return Escapes.decode(text.toString());
    }

    void skip() {
        int own = depth;
        while (depth >= own) {
            advance();
        }
    }

    static int index(String digits) {
        try {
            int index = Integer.parseInt(digits.strip());
            if (index < 0) {
                throw notXml();
            }
            return index;
        } catch (NumberFormatException broken) {
            throw notXml();
        }
    }

    @Override
    public void close() throws IOException {
        part.close();
    }

    private void appendText() {
        int own = depth;
        while (depth >= own) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
                if (text.length() > LONGEST_TEXT) {
                    throw Refusal.of(
                            Refusal.Kind.TOO_LARGE,
                            "CELL_TOO_LONG",
                            "A cell has more than " + Row.LONGEST_CELL + " characters. Shorten it.");
                }
            }
        }
    }

    private int advance() {
        int event;
        try {
            event = parser.next();
        } catch (XMLStreamException | MissingResourceException broken) {
            // The second is how the JDK's parser fails on a bad character in a document type.
            throw notXml();
        }
        part.tokenRead();
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> enter();
            case XMLStreamConstants.END_ELEMENT -> depth--;
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> remember(parser.getPITarget());
            case XMLStreamConstants.DTD -> throw Refusals.damaged("it declares XML entities or a document type");
            default -> {}
        }
        return event;
    }

    private void enter() {
        if (++depth > DEEPEST) {
            throw Refusals.tooLarge("its XML is nested more than " + DEEPEST + " deep");
        }
        remember(parser.getPrefix(), parser.getLocalName());
        for (int index = 0; index < parser.getAttributeCount(); index++) {
            remember(parser.getAttributePrefix(index), parser.getAttributeLocalName(index));
        }
        for (int index = 0; index < parser.getNamespaceCount(); index++) {
            remember(parser.getNamespacePrefix(index), parser.getNamespaceURI(index));
        }
    }

    private void remember(@Nullable String prefix, @Nullable String name) {
        remember(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
    }

    private void remember(@Nullable String name) {
        if (name != null && !names.contains(name)) {
            names.add(name);
            nameCharacters += name.length();
            if (nameCharacters > MOST_NAME_CHARACTERS) {
                throw Refusals.tooLarge("its XML has too many different names");
            }
        }
    }

    // Decoded here, because the parser prints to standard error when it meets a bad byte itself.
    private static Reader characters(InputStream part) throws IOException {
        InputStream in = new BufferedInputStream(part);
        in.mark(1);
        int first = in.read();
        in.reset();
        if (first == 0xEF) {
            in.skipNBytes(3);
        }
        return new InputStreamReader(in, (first >= 0xFE ? StandardCharsets.UTF_16 : UTF_8).newDecoder());
    }

    private static Refusal notXml() {
        return Refusals.damaged("its XML is corrupt");
    }
}
