package dev.exdate.rest.console;

import static java.util.stream.Collectors.joining;

import dev.exdate.domain.action.Document;
import dev.exdate.rest.console.form.FormField;
import dev.exdate.rest.console.form.FormFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A document's text, cut wherever the words behind a field begin or end. */
public record MarkedDocument(Document document, List<Piece> pieces) {
    /**
     * A run of text.
     *
     * @param fields the names of the controls that were read from it, with spaces between them
     */
    public record Piece(String text, String fields, String labels) {}

    private record Span(int from, int to, String name, String label) {}

    public static MarkedDocument of(Document document) {
        String text = document.reading().text();
        List<Span> spans = new ArrayList<>();
        document.reading().evidence().forEach((path, evidence) -> {
            int from = text.indexOf(evidence.text(), startOfLine(text, evidence.line()));
            if (from >= 0) {
                Optional<FormField> field = FormFields.ENTRY.stream()
                        .filter(known -> known.covers(path))
                        .findFirst();
                spans.add(new Span(
                        from,
                        from + evidence.text().length(),
                        field.map(FormField::name).orElse(path),
                        field.map(FormField::label).orElse(path)));
            }
        });
        int[] cuts = IntStream.concat(
                        IntStream.of(0, text.length()),
                        spans.stream().flatMapToInt(span -> IntStream.of(span.from(), span.to())))
                .distinct()
                .sorted()
                .toArray();
        return new MarkedDocument(
                document,
                IntStream.range(1, cuts.length)
                        .mapToObj(n -> piece(text, cuts[n - 1], cuts[n], spans))
                        .toList());
    }

    private static Piece piece(String text, int from, int to, List<Span> spans) {
        List<Span> over = spans.stream()
                .filter(span -> span.from() <= from && to <= span.to())
                .toList();
        return new Piece(
                text.substring(from, to),
                over.stream().map(Span::name).distinct().collect(joining(" ")),
                over.stream().map(Span::label).distinct().collect(joining(", ")));
    }

    private static int startOfLine(String text, int line) {
        int start = 0;
        for (int n = 1; n < line; n++) {
            start = text.indexOf('\n', start) + 1;
        }
        return start;
    }
}
