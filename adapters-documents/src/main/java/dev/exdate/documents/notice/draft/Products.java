package dev.exdate.documents.notice.draft;

import dev.exdate.documents.notice.text.Passage;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.notice.NoticeProduct;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The products that a document names, in its order, and what it says of each. */
public final class Products {
    private final Map<ProductCode, NoticeProduct> byCode = new LinkedHashMap<>();
    private final Map<ProductCode, BigDecimal> ratios = new HashMap<>();
    private final Set<ProductCode> totalReturn = new HashSet<>();
    private final Draft draft;

    Products(Draft draft) {
        this.draft = draft;
    }

    public void add(ProductCode code, @Nullable ContractKind kind, @Nullable Boolean flex, Passage words) {
        NoticeProduct known = byCode.putIfAbsent(code, new NoticeProduct(code, kind, flex, null, false, null, null));
        draft.cite("products." + code, words);
        if (known != null && kind != null && known.kind() != null && known.kind() != kind) {
            draft.findings.inconsistent(
                    "products",
                    words.quoted()
                            + " is listed as two kinds of contract. Amend the action's products, and give it the right kind.");
        }
    }

    public boolean has(ProductCode code) {
        return byCode.containsKey(code);
    }

    public List<NoticeProduct> all() {
        return byCode.values().stream()
                .map(old -> new NoticeProduct(
                        old.code(),
                        old.kind(),
                        old.flex(),
                        old.cancelOrders(),
                        old.oClass(),
                        old.successorCode(),
                        old.successorSize(),
                        totalReturn.contains(old.code()) ? true : null,
                        ratios.get(old.code())))
                .toList();
    }

    public void cancelOrders(Predicate<ProductCode> cancelled) {
        byCode.replaceAll((code, old) -> new NoticeProduct(
                code,
                old.kind(),
                old.flex(),
                cancelled.test(code),
                old.oClass(),
                old.successorCode(),
                old.successorSize()));
    }

    public void markTotalReturn(ProductCode product) {
        totalReturn.add(product);
    }

    public void markOClass(ProductCode product) {
        byCode.computeIfPresent(
                product,
                (code, old) -> new NoticeProduct(
                        code,
                        old.kind(),
                        old.flex(),
                        old.cancelOrders(),
                        true,
                        old.successorCode(),
                        old.successorSize()));
    }

    public void succeed(ProductCode product, ProductCode successor, @Nullable ContractSize size, Passage words) {
        byCode.computeIfPresent(
                product,
                (code, old) -> new NoticeProduct(
                        code, old.kind(), old.flex(), old.cancelOrders(), old.oClass(), successor, size));
        draft.cite("products." + product + ".successorCode", words);
    }

    public void notUnderstood(Passage words) {
        draft.findings.block(
                ReadingCode.PRODUCTS_NOT_UNDERSTOOD,
                "products",
                "Exdate did not understand what " + words.quoted()
                        + " says about the products. Compare the action's products with the document, and amend them.");
    }

    /** States a ratio that is this product's alone. */
    public void ownRatio(ProductCode product, BigDecimal ratio, Passage words) {
        add(product, null, null, words);
        ratios.put(product, ratio);
        draft.cite("products." + product + ".ratio", words);
    }

    public Optional<BigDecimal> ratioOf(@Nullable ProductCode product) {
        return Optional.ofNullable(product).map(ratios::get);
    }

    public boolean isTotalReturn(ProductCode product) {
        return totalReturn.contains(product);
    }
}
