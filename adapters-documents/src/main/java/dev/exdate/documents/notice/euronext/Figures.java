package dev.exdate.documents.notice.euronext;

import dev.exdate.documents.notice.draft.Close;
import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.Findings;
import dev.exdate.documents.notice.draft.ReadingCode;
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
import java.util.List;

/** The figures of a Final Notice: cum price, ratio, lot sizes and exercise prices. */
final class Figures {
    private static final Phrase CUM_PRICE = Phrase.of(
            "cum ?event ?price(?: ?[:=]| is| was| of) ?"
                    + "(?:(?:the )?(?:official|closing|reference) (?:(?!\\sratio|cum ?event|value)[^:=]){0,140}?(?:[:=(,]| was| is| -| of|\\d{4}\\.) ?(?={money}))?{amount:price}");
    private static final Phrase RATIO =
            Phrase.of("ratio(?: ?[:=]| is| of| will be| has been set at) ?{number:ratio}\\b(?! ?[-/:*(] ?\\d)");
    private static final Phrase WORKED_OUT = Phrase.of("ratio ?[:=][^=:]{1,160}(?<=[\\d)]) ?= ?{decimal:ratio}");
    private static final String SIZE = "(?:(?:from )?{number:old}(?: shares)?(?: to |{arrow}))?{number:new}\\b";
    private static final Phrase SIZE_OF_CODE = Phrase.of("{codes:codes}(?: ?[:=]| -)? "
            + "(?:(?:is|are|will|shall|be|becomes?|adjusted|changes?|changed|set|to|at|new|lot|size|of):? ){0,6}"
            + SIZE);
    private static final Phrase SIZE_FOR_CODE =
            Phrase.of(SIZE + "(?: shares)? (?:for|in) (?:contracts? )?{codes:codes}");
    private static final Phrase SIZE_ALONE =
            Phrase.of("(?:^|(?:adjusted|new) lot size (?:is|will be|shall be|of):? |lot size {words}(?=from ))" + SIZE);
    private static final Phrase ASIDE = Phrase.of(
            "{date}|nearest (?:{money}|{number})|\\d decimal|(?:remains?|unchanged at|stays at) {number}"
                    + "|package {words}{number} {words}{shares} (?:and|plus|\\+) {number}|standard lot size (?:of |is |\\()?{number}|ratio (?:of |\\()?{decimal}");
    private static final Phrase FIGURE = Phrase.of("{number}\\b");
    private static final Phrase RATIO_LABEL = Phrase.of("ratio ?[:=]");
    private static final Phrase DIGIT = Phrase.of("\\d");
    private static final Phrase DECIMAL = Phrase.of("{decimal}");
    private static final Phrase STRIKE = Phrase.of("{number:old}{arrow}{number:new}");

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
        text.findAll(CUM_PRICE).forEach(hit -> draft.closes.add(new Close("", hit.part("price"), false)));
        text.findAll(RATIO).forEach(hit -> draft.ratio.state(hit.number("ratio"), hit.part("ratio")));
        text.findAll(WORKED_OUT).forEach(hit -> draft.ratio.state(hit.number("ratio"), hit.part("ratio")));
        if (!draft.closes.isEmpty() && draft.ratio.isEmpty()) {
            text.find(RATIO_LABEL).ifPresent(label -> unread(text.startingAt(label.all())));
        }
        for (Section bullet : bullets) {
            if (bullet.is("size")) {
                readSizes(bullet.body().without(ASIDE));
            } else if (bullet.is("strikes")) {
                readStrikes(bullet.body().without(ASIDE));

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

    private void unread(Passage words) {
        draft.findings.block(
                ReadingCode.RESULT_NOT_UNDERSTOOD,
                "result",
                words.quoted() + " was not understood" + Findings.CHECK_AND_ACCEPT);
    }
}
