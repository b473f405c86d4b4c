package dev.exdate.domain.action;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an approval covered besides the action's own fields: each term from an import, and each accepted finding. */
public record ApprovedFigures(Instant at, List<Figure> figures) {
    public ApprovedFigures {
        figures = List.copyOf(figures);
    }

    /** One of them, such as the imported ordinary dividend and {@code EUR 1.1}. */
    public record Figure(String name, String value) {}

    /**
     * A figure that nobody has approved.
     *
     * @param approved absent if the approval had no figure of that name
     */
    public record Change(String name, @Nullable String approved, String present) {}

    /** A figure that has gone, such as a break that was corrected, needs no new approval. */
    public List<Change> changesTo(List<Figure> present) {
        Set<Figure> known = Set.copyOf(figures);
        Set<Figure> standing = Set.copyOf(present);
        Map<String, String> gone = figures.stream()
                .filter(figure -> !standing.contains(figure))
                .collect(Collectors.toMap(Figure::name, Figure::value, (first, second) -> first));
        return present.stream()
                .filter(figure -> !known.contains(figure))
                .map(figure -> new Change(figure.name(), gone.get(figure.name()), figure.value()))
                .toList();
    }
}
