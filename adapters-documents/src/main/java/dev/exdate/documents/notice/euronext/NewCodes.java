package dev.exdate.documents.notice.euronext;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.contract.ProductCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The codes of new O-classes, and of classes that are renamed. They are read, never derived. */
final class NewCodes {
    private static final String AS_CLASS =
            "(?:(?:the|a|new|o-class(?:es)?|contracts?|with|trading|codes?|is|are|will|be|introduced|as):? ){0,8}";
    private static final Phrase LISTS = Phrase.of("{codes:old} ?: ?" + AS_CLASS + "{codes:new}");
    private static final List<Phrase> NEW_CLASS = List.of(
            Phrase.of(
                    "{code:new}\\)?(?: \\(o-class\\))?(?: (?:will be|is|has been) introduced)? \\(?for (?:contract )?{code:old}"),
            Phrase.of("{code:old}(?: ?: ?|{arrow}|,? (?=o-class|the |a ))" + AS_CLASS + "{code:new}"));
    private static final Phrase RENAMED = Phrase.of(
            "{code:old} (?:will be|shall be|is) (?:renamed|changed|re-?designated)(?: to| as| into)? {code:new}");
    private static final Phrase CODE_LIKE = Phrase.of("(?=[a-z]{0,3}\\d){code}");

    private final Contracts contracts;
    private final Draft draft;

    NewCodes(Contracts contracts, Draft draft) {
        this.contracts = contracts;
        this.draft = draft;
    }

    void read(Passage adjustments, List<Passage> bullets) {
        for (Hit hit : adjustments.findAll(RENAMED)) {
            name(draft.renamedCodes, "renamedCodes.", hit.part("old"), hit.part("new"));
        }
        bullets.forEach(this::readClasses);
    }

    private void readClasses(Passage bullet) {
        List<Passage> lists = new ArrayList<>();
        for (Hit hit : bullet.findAll(LISTS)) {
            List<Passage> old = Values.codes(hit.part("old"));
            List<Passage> replacement = Values.codes(hit.part("new"));
            if (old.size() > 1
                    && old.size() == replacement.size()
                    && replacement.stream().allMatch(this::isNew)) {
                IntStream.range(0, old.size())
                        .forEach(at -> name(draft.oClassCodes, "oClassCodes.", old.get(at), replacement.get(at)));
                lists.add(hit.all());
            }
        }
        Passage rest = bullet.without(lists);
        for (Phrase wording : NEW_CLASS) {
            rest.findAll(wording)
                    .forEach(hit -> name(draft.oClassCodes, "oClassCodes.", hit.part("old"), hit.part("new")));
        }
        Set<ProductCode> named = new HashSet<>(draft.oClassCodes.values());
        named.addAll(draft.renamedCodes.values());
        bullet.findAll(CODE_LIKE).stream()
                .map(Hit::all)
                .filter(code -> isNew(code) && !named.contains(Values.code(code)))
                .findFirst()
                .ifPresent(draft.products::notUnderstood);
    }

    private void name(Map<ProductCode, ProductCode> codes, String path, Passage oldCode, Passage newCode) {
        ProductCode old = contracts.listed(oldCode).orElse(null);
        if (old == null || !isNew(newCode)) {
            return;
        }
        ProductCode replacement = Values.code(newCode);
        boolean differs =
                codes.containsKey(old) ? !replacement.equals(codes.get(old)) : codes.containsValue(replacement);
        if (differs) {
            draft.products.notUnderstood(newCode);
        } else {
            codes.put(old, replacement);
            draft.cite(path + old, newCode);
        }
    }

    private boolean isNew(Passage code) {
        return contracts.listed(code).isEmpty() && !Values.capitalCodes(code).isEmpty();
    }
}
