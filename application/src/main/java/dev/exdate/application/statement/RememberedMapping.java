package dev.exdate.application.statement;

import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.SourceMapping;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.StatementSample;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.refusal.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Reads a statement that comes without a mapping as its source's last one was mapped in the console, if that still fits. */
public final class RememberedMapping {
    private final StatementSample.Reader samples;
    private final SourceMapping.Store mappings;

    /** The request to follow, and what the result must say about it. */
    record Use(StatementRequest request, List<Assumed> assumptions, List<String> warnings) {}

    public RememberedMapping(StatementSample.Reader samples, SourceMapping.Store mappings) {
        this.samples = samples;
        this.mappings = mappings;
    }

    Use applyTo(StatementRequest request, Path file, Supplier<StatementScope> scope) {
        Optional<SourceMapping> saved = request.options().columns().byHeading().isEmpty()
                ? mappings.all().stream()
                        .filter(mapping -> mapping.source().equals(request.source()))
                        .findFirst()
                : Optional.empty();
        if (saved.isEmpty()) {
            return new Use(request, List.of(), List.of());
        }
        StatementRequest mapped = with(request, saved.get());
        Set<String> headings = saved.get().columns().byHeading().keySet();
        List<String> lacking =
                headings.isEmpty() ? List.of() : lacking(headings, samples.read(file, mapped.options(), scope.get()));
        if (lacking.isEmpty()) {
            return new Use(mapped, assumptions(request, saved.get()), List.of());
        }
        // With some of its headings renamed, a column that the person ruled out could be read in their place.
        if (lacking.size() < headings.size()) {
            throw Refusal.field(
                    "columns",
                    "INVALID_MAPPING",
                    "The mapping that was saved in the console for this source no longer fits, because the file has no column "
                            + Wording.some(lacking)
                            + ". Import the file in the console to map it again, or say what its columns hold with columns (--columns).");
        }
        return new Use(
                request,
                List.of(),
                List.of(
                        "The file has none of the columns that were mapped in the console for this source, so that mapping and its product codes were not used. Check that the file is from this source."));
    }

    private static StatementRequest with(StatementRequest request, SourceMapping saved) {
        StatementOptions given = request.options();
        Map<String, ProductCode> codes = new HashMap<>(saved.products());
        codes.putAll(given.productCodes());
        return new StatementRequest(
                request.source(),
                new StatementOptions(given.file(), saved.columns(), given.account(), given.date(), codes),
                request.venues(),
                request.given(),
                request.repeats(),
                request.allowEmpty(),
                request.dryRun());
    }

    private static List<String> lacking(Set<String> headings, StatementSample sample) {
        Set<String> present =
                sample.columns().stream().map(column -> bare(column.heading())).collect(Collectors.toSet());
        return headings.stream()
                .filter(heading -> !present.contains(bare(heading)))
                .toList();
    }

    // Headings are compared by their letters and digits, unless they have none.
    private static String bare(String heading) {
        String letters = heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        return letters.isEmpty() ? heading.strip() : letters;
    }

    private static List<Assumed> assumptions(StatementRequest request, SourceMapping saved) {
        List<Assumed> assumptions = new ArrayList<>();
        if (!saved.columns().byHeading().isEmpty()) {
            assumptions.add(new Assumed(
                    "The columns are read as they were mapped in the console for this source: "
                            + saved.columns().join(", ") + ".",
                    "--columns"));
        }
        List<String> codes = saved.products().entrySet().stream()
                .filter(code -> !request.options().productCodes().containsKey(code.getKey()))
                .map(code -> code.getKey() + "=" + code.getValue())
                .sorted()
                .toList();
        if (!codes.isEmpty()) {
            assumptions.add(new Assumed(
                    "The product codes are those that were saved in the console for this source: " + Wording.some(codes)
                            + ".",
                    "--product"));
        }
        return assumptions;
    }
}
