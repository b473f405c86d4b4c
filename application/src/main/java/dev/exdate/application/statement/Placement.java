package dev.exdate.application.statement;

import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.NoticeProduct;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a statement's contract belongs, as far as a notice or the book tells. */
public interface Placement {
    Venue venue();

    @Nullable
    Isin share();

    Optional<NoticeProduct> inNotice(ProductCode product);
}
