package dev.exdate.documents.notice.euronext;

import dev.exdate.documents.notice.draft.Close;
import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.Findings;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Section;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.notice.PublishedResult;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The figures of a Final Notice: cum price, ratio, lot sizes, exercise prices and new classes. */
final class Figures {
    private static final Phrase CUM_PRICE = Phrase.of(
            "cum ?event ?price(?: ?[:=]| is| was| of) ?"
                    + "(?:(?:the )?(?:official|closing|reference) [^:=]{0,140}?(?:[:=(,]| was| is| -| of|\\d{4}\\.) ?(?={money}))?{amount:price}");
    private static final Phrase RATIO =
            Phrase.of("ratio(?: ?[:=]| is| of| will be| has been set at) ?{number:ratio}\\b(?! ?[-/:*(] ?\\d)");
    private static final Phrase QUOTIENT =
            Phrase.of("ratio ?[:=] ?{number:old} ?/ ?{number:new}(?: ?= ?{number:ratio})?");
    private static final String SIZE = "(?:(?:from )?{number:old}(?: shares)?(?: to |{arrow}))?{number:new}\\b";
    private static final Phrase SIZE_OF_CODE = Phrase.of("{codes:codes}(?: ?[:=]| -)? "
            + "(?:(?:is|are|will|shall|be|becomes?|adjusted|changes?|changed|set|to|at|new|lot|size|of):? ){0,6}"
            + SIZE);
    private static final Phrase SIZE_FOR_CODE =
            Phrase.of(SIZE + "(?: shares)? (?:for|in) (?:contracts? )?{codes:codes}");
    private static final Phrase SIZE_ALONE =
            Phrase.of("(?:^|(?:adjusted|new) lot size (?:is|will be|shall be|of):? |lot size {words}(?=from ))" + SIZE);
    private static final Phrase ASIDE =
            Phrase.of("{date}|standard lot size (?:of |is |\\()?{number}|ratio (?:of |\\()?{decimal}");
    private static final Phrase FIGURE = Phrase.of("{number}\\b");
    private static final Phrase DIGIT = Phrase.of("\\d");
    private static final Phrase DECIMAL = Phrase.of("{decimal}");
    private static final Phrase STRIKE = Phrase.of("{number:old}{arrow}{number:new}");
    private static final String AS_CLASS =
            "(?:(?:the|a|new|o-class|contract|with|trading|code|is|will|be|introduced|as):? ){0,8}";
    private static final List<Phrase> NEW_CLASS = List.of(
            Phrase.of(
                    "{code:new}\\)?(?: \\(o-class\\))?(?: (?:will be|is|has been) introduced)? \\(?for (?:contract )?{code:old}"),
            Phrase.of("{code:old}(?: ?: ?|{arrow}| (?=o-class)|, (?=the|a ))" + AS_CLASS + "{code:new}"));
    private static final Phrase RENAMED = Phrase.of(
            "{code:old} (?:will be|shall be|is) (?:renamed|changed|re-?designated)(?: to| as| into)? {code:new}");
    private static final Phrase CODE_LIKE = Phrase.of("(?=[a-z]{0,3}\\d){code}");

    private final Contracts contracts;
    private final Draft draft;

    Figures(Contracts contracts, Draft draft) {
        this.contracts = contracts;
        this.draft = draft;
    }

    static boolean printsCumPrice(Passage adjustments) {
        return adjustments.has(CUM_PRICE);
    }

    void read(Passage text, List<Section> bullets) {
        text.findAll(CUM_PRICE).forEach(hit -> draft.closes.add(new Close("", hit.part("price"))));
        text.findAll(RATIO).forEach(hit -> draft.ratio.state(hit.number("ratio"), hit.part("ratio")));
        for (Hit quotient : text.findAll(QUOTIENT)) {
            quotient.optional("ratio").ifPresent(ratio -> draft.ratio.state(Values.number(ratio), ratio));
        }
        for (Hit renamed : text.findAll(RENAMED)) {
            contracts
                    .listed(renamed.part("old"))
                    .ifPresent(old -> name(draft.renamedCodes, "renamedCodes.", old, renamed));
        }
        for (Section bullet : bullets) {
            if (bullet.is("size")) {
                readSizes(bullet.body().without(ASIDE));
            } else if (bullet.is("strikes")) {
                readStrikes(bullet.body().without(ASIDE));
            } else if (bullet.is("classes")) {
                readClasses(bullet.body());
            } else if (bullet.is("ratio") && draft.ratio.isEmpty()) {
                bullet.body().opening(DIGIT).ifPresent(digit -> unread(bullet.body()));
            }
        }
    }

    private void readSizes(Passage bullet) {
        Passage rest = bullet.without(Formula.PRINTED);
        for (Phrase wording : List.of(SIZE_FOR_CODE, SIZE_OF_CODE, SIZE_ALONE)) {
            for (Hit row : rest.findAll(wording)) {
                BigDecimal before = row.optional("old").map(Values::number).orElse(null);
                List<Passage> codes = row.optional("codes").map(Values::codes).orElse(List.of());
                if (codes.isEmpty()) {
                    draft.rows.sizes.add(new PublishedResult.Size(null, false, null, before, row.number("new")));
                }
                for (Passage code : codes) {
                    ProductCode product = contracts.listed(code).orElse(null);
                    if (product == null) {
                        unread(row.all());
                    } else {
                        draft.rows.sizes.add(new PublishedResult.Size(product, false, null, before, row.number("new")));
                    }
                }
                draft.cite("result.sizes", row.all());
            }
            rest = rest.without(wording);
        }
        rest.find(FIGURE).ifPresent(figure -> unread(figure.all()));
    }

    private void readStrikes(Passage bullet) {
        List<NoticeProduct> options = draft.products.all().stream()
                .filter(product -> product.kind() == ContractKind.OPTION)
                .toList();
        ProductCode product = options.size() == 1 ? options.get(0).code() : null;
        for (Hit row : bullet.findAll(STRIKE)) {
            draft.rows.strikes.add(new PublishedResult.Strike(
                    product,
                    row.number("old").toPlainString(),
                    null,
                    row.number("new").toPlainString()));
            draft.cite("result.strikes", row.all());
        }
        bullet.without(STRIKE).find(DECIMAL).ifPresent(figure -> unread(figure.all()));
    }

    private void readClasses(Passage bullet) {
        for (Phrase wording : NEW_CLASS) {
            for (Hit hit : bullet.findAll(wording)) {
                if (contracts.listed(hit.part("new")).isEmpty()
                        && !Values.capitalCodes(hit.part("new")).isEmpty()) {
                    contracts
                            .listed(hit.part("old"))
                            .ifPresent(old -> name(draft.oClassCodes, "oClassCodes.", old, hit));
                }
            }
        }
        Set<ProductCode> named = new HashSet<>(draft.oClassCodes.values());
        named.addAll(draft.renamedCodes.values());
        bullet.findAll(CODE_LIKE).stream()
                .map(Hit::all)
                .filter(code -> contracts.listed(code).isEmpty() && !named.contains(Values.code(code)))
                .findFirst()
                .ifPresent(draft.products::notUnderstood);
    }

    private void name(Map<ProductCode, ProductCode> codes, String path, ProductCode old, Hit words) {
        ProductCode fresh = Values.code(words.part("new"));
        ProductCode known = codes.putIfAbsent(old, fresh);
        draft.cite(path + old, words.all());
        if (known != null && !known.equals(fresh)) {
            draft.products.notUnderstood(words.all());
        }
    }

    private void unread(Passage words) {
        draft.findings.block(
                Findings.RESULT_NOT_UNDERSTOOD,
                "result",
                words.quoted() + " was not understood. Check the published figures and enter them.");
    }
}
