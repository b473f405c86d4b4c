package dev.exdate.documents.notice.eurex;

import static java.util.stream.Collectors.toSet;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Section;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.notice.NoticeProduct;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a form or circular says will be done: orders deleted, successors listed, and a ratio known in advance. */
final class Procedure {
    private static final Phrase ORDERS = Phrase.of("orders (?:and|und) quotes {words}(?:deleted|cancell?ed|gelöscht)"
            + "|orders und quotes werden [^.]{0,120}gelöscht");
    private static final Phrase RATIO = Phrase.of(
            "{factor}(?: ?[:=]| is| of| von| beträgt| will be)? ?(?:\\d{1,4} ?/ ?\\d{1,4} ?= ?)?{decimal:ratio}(?! ?[*/x-] ?[\\d(s])");
    private static final Phrase NEW_CONTRACT = Phrase.of(
            "(?:new|neuer?) (?<kind>(?:[\\p{L}-]{1,30} ){0,4}?[\\p{L}-]{0,30}?futures?)[- ]?(?:contracts?|kontrakte?)\\b");
    private static final Phrase DIVIDEND = Phrase.of("\\p{L}{0,10}dividend");
    private static final Phrase SIZE =
            Phrase.of("(?:contract size|\\p{L}{0,10}kontraktgröße)(?: of| von)? {number:size}\\b");
    private static final Phrase CODE =
            Phrase.of("(?:product (?:codes?|ids?)|produkt(?:kürzel|code))n?:? \\(?\"?{codes:codes}");
    private static final Phrase ORIGINAL =
            Phrase.of("(?:original contracts?|ursprünglichen kontrakt(?:en)?) \\(?{codes:codes}");
    private static final int SENTENCE = 260;

    private record Successor(ProductCode code, @Nullable ContractSize size, Passage words) {}

    private Procedure() {}

    static void read(Passage text, List<ProductCode> stockFutures, Draft draft) {
        text.find(ORDERS).ifPresent(orders -> {
            draft.products.cancelOrders(code -> true);
            draft.cite("products.cancelOrders", orders.all());
        });
        readRatio(text, draft);
        List<Successor> ofStock = new ArrayList<>();
        List<Successor> ofDividend = new ArrayList<>();
        for (Section sentence : Section.cut(text, NEW_CONTRACT)) {
            (sentence.label().part("kind").has(DIVIDEND) ? ofDividend : ofStock)
                    .addAll(successors(sentence.body().first(SENTENCE)));
        }
        List<ProductCode> dividendFutures = draft.products.all().stream()
                .filter(product -> product.kind() == ContractKind.DIVIDEND_FUTURE)
                .map(NoticeProduct::code)
                .toList();
        Set<ProductCode> originals = text.findAll(ORIGINAL).stream()
                .flatMap(hit -> Values.capitalCodes(hit.part("codes")).stream())
                .map(Values::code)
                .collect(toSet());
        assign(ofStock, stockFutures, originals, draft);
        assign(ofDividend, dividendFutures, originals, draft);
        if (ofStock.isEmpty() && ofDividend.isEmpty()) {
            text.find(CODE)
                    .filter(code -> !Values.capitalCodes(code.part("codes")).isEmpty())
                    .ifPresent(code -> draft.products.notUnderstood(code.all()));
        }
    }

    static void readRatio(Passage text, Draft draft) {
        text.findAll(RATIO).forEach(hit -> draft.ratio.state(hit.number("ratio"), hit.part("ratio")));
    }

    private static List<Successor> successors(Passage sentence) {
        ContractSize size = sentence.find(SIZE)
                .map(hit -> hit.number("size"))
                .filter(shares -> shares.signum() > 0)
                // A standard size is whole, so three decimals are a thousands mark.
                .map(shares -> new ContractSize(shares.scale() == 3 ? shares.movePointRight(3) : shares))
                .orElse(null);
        return sentence.find(CODE).stream()
                .flatMap(hit -> Values.capitalCodes(hit.part("codes")).stream())
                .map(code -> new Successor(Values.code(code), size, code))
                .toList();
    }

    private static void assign(
            List<Successor> successors, List<ProductCode> products, Set<ProductCode> originals, Draft draft) {
        List<ProductCode> replaced = products.size() == successors.size()
                ? products
                : products.stream().filter(originals::contains).toList();
        if (!successors.isEmpty() && replaced.size() != successors.size()) {
            draft.findings.note(
                    ReadingCode.PRODUCTS_NOT_UNDERSTOOD,
                    "products",
                    "The notice does not say which product "
                            + successors.get(0).words().quoted()
                            + " succeeds. Check the action's products, and amend them to add the successor.");
            return;
        }
        for (int at = 0; at < successors.size(); at++) {
            Successor successor = successors.get(at);
            draft.products.succeed(replaced.get(at), successor.code(), successor.size(), successor.words());
        }
    }
}
