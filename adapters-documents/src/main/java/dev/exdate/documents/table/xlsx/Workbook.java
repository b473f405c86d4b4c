package dev.exdate.documents.table.xlsx;

import dev.exdate.domain.refusal.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An open xlsx file: its worksheets, and the strings and formats that they share. */
public final class Workbook implements Closeable {
    /** Excel's bound on the rows of one sheet. */
    public static final int SHEET_ROWS = 1_048_576;

    private static final int MOST_PARTS = 5000;
    private static final int LONGEST_NAME = 1000;

    private record Relation(String id, String type, String part) {}

    private final Archive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final SharedStrings strings = new SharedStrings();
    private final Styles styles = new Styles();
    private boolean countsFrom1904;
    private boolean awaitsCalculation;

    private Workbook(Archive archive) {
        this.archive = archive;
    }

    public static Workbook open(Path file, long mostExpandedBytes) throws IOException {
        Workbook workbook = new Workbook(Archive.open(file, mostExpandedBytes));
        try {
            workbook.load();
            return workbook;
        } catch (IOException | RuntimeException failure) {
            workbook.close();
            throw failure;
        }
    }

    /** The name of the sheet on which a table goes on when one is full: {@code positions (part 2)}. */
    public static String continuation(String name, int part) {
        return name + " (part " + part + ")";
    }

    public List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    /**
     * Streams all sheets through the edit into a new workbook, and leaves the stream open. Cells keep their place, type
     * and number format, but not their looks. A formula becomes its saved result.
     */
    public void copy(OutputStream out, RowEdit edit) throws IOException {
        new WorkbookCopy(this, edit).writeTo(out);
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    boolean countsFrom1904() {
        return countsFrom1904;
    }

    SheetRows rows(String part, @Nullable Consumer<StoredCell> stored) {
        return new SheetRows(archive.xml(part), strings, styles, awaitsCalculation, stored);
    }

    private void load() throws IOException {
        String main = part(relations(""), "/officeDocument").orElse("");
        List<Relation> relations = main.endsWith(".xml") ? relations(main) : List.of();
        if (part(relations, "/worksheet").isEmpty()) {
            throw Refusal.of(
                    Refusal.Kind.MALFORMED,
                    "UNSUPPORTED_FORMAT",
                    "This is a zip archive or an office file, but not an xlsx workbook. Unpack it, or save the book as CSV or xlsx.");
        }
        read(Optional.of(main), xml -> loadSheets(xml, relations));
        read(part(relations, "/styles"), styles::load);
        read(part(relations, "/sharedStrings").filter(archive::has), strings::load);
    }

    private void loadSheets(Xml xml, List<Relation> relations) {
        while (xml.nextWithin(0)) {
            if (xml.is("workbookPr")) {
                countsFrom1904 |= xml.flag("date1904");
            } else if (xml.is("calcPr")) {
                awaitsCalculation = xml.flag("fullCalcOnLoad");
            } else if (xml.is("sheet")) {
                String id = xml.attribute("id");
                String name = Escapes.decode(bounded(xml.attribute("name"), sheets));
                String state = bounded(xml.attribute("state"), sheets);
                part(
                                relations.stream()
                                        .filter(relation -> relation.id().equals(id))
                                        .toList(),
                                "/worksheet")
                        .ifPresent(part -> sheets.add(new Sheet(this, part, name, state)));
            }
        }
    }

    private List<Relation> relations(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Relation> relations = new ArrayList<>();
        read(Optional.of(list).filter(archive::has), xml -> {
            while (xml.nextWithin(0)) {
                String target = bounded(xml.attribute("Target"), relations);
                relations.add(new Relation(
                        bounded(xml.attribute("Id"), relations),
                        bounded(xml.attribute("Type"), relations),
                        target.startsWith("/") ? target.substring(1) : folder + target));
            }
        });
        return relations;
    }

    private void read(Optional<String> part, Consumer<Xml> reader) throws IOException {
        if (part.isPresent()) {
            try (Xml xml = archive.xml(part.get())) {
                reader.accept(xml);
            }
        }
    }

    private static Optional<String> part(List<Relation> relations, String type) {
        return relations.stream()
                .filter(relation -> relation.type().endsWith(type))
                .map(Relation::part)
                .findFirst();
    }

    private static String bounded(String name, List<?> soFar) {
        if (name.length() > LONGEST_NAME || soFar.size() > MOST_PARTS) {
            throw Refusals.tooLarge("it has more than " + MOST_PARTS + " parts, or one with an overlong name");
        }
        return name;
    }
}
