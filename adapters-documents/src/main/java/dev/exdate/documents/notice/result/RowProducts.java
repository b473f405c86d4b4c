package dev.exdate.documents.notice.result;

import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.contract.ProductCode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whose rows are being read. A table that names no product has one only if its section leaves no choice. */
final class RowProducts {
    private static final Phrase BRACKETED = Phrase.of("\\({codes:codes}\\)");
    private static final Phrase COMPANY = Phrase.of("on\\b");

    private final Set<List<ProductCode>> namedInSection = new HashSet<>();
    private List<ProductCode> declared = List.of();
    private List<ProductCode> current = List.of();
    private boolean inSection;

    /** The codes in "Futures on Nordkaap (NKPF)", where a short name is not one, or in a plain list. */
    static List<ProductCode> skippedIn(Passage words) {
        List<Hit> brackets = words.findAll(BRACKETED);
        Stream<Passage> lists = brackets.isEmpty()
                ? Stream.of(words.until(COMPANY))
                : brackets.stream().map(bracket -> bracket.part("codes"));
        return lists.flatMap(list -> Values.capitalCodes(list).stream())
                .map(Values::code)
                .toList();
    }

    /** Weekly options are listed in short: "NKW1" and ",2,4" stand for NKW1, NKW2 and NKW4. */
    static List<ProductCode> withWeeks(List<ProductCode> codes, String weeks) {
        if (codes.isEmpty()) {
            return codes;
        }
        String last = codes.get(codes.size() - 1).value();
        Stream<ProductCode> more = weeks.chars()
                .filter(Character::isDigit)
                .mapToObj(week -> new ProductCode(last.substring(0, last.length() - 1) + (char) week));
        return Stream.concat(codes.stream(), more).toList();
    }

    /** Opens "Options", or "Option: RGS" with its code. */
    void openSection(List<ProductCode> codes) {
        inSection = true;
        declared = codes;
        current = codes;
        namedInSection.clear();
    }

    void openTable(List<ProductCode> codes) {
        if (!codes.isEmpty()) {
            declared = codes.equals(declared) ? declared : List.of();
            nameInRow(codes);
        } else if (declared.isEmpty() && inSection && namedInSection.size() == 1) {
            current = namedInSection.iterator().next();
        } else {
            current = declared;
        }
    }

    void nameInRow(List<ProductCode> codes) {
        if (!codes.isEmpty()) {
            current = codes;
            namedInSection.add(codes);
        }
    }

    List<ProductCode> current() {
        return current;
    }

    /** Runs once for each product of the row, or once without a product. */
    void forEach(Consumer<@Nullable ProductCode> row) {
        if (current.isEmpty()) {
            row.accept(null);
        }
        current.forEach(row);
    }
}
