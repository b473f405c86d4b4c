package dev.exdate.domain.notice;

import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import org.jspecify.annotations.Nullable;

/**
 * A product that a notice names. Whatever the notice does not say of it is absent.
 *
 * @param cancelOrders whether its open orders are cancelled
 * @param oClass whether the notice calls it an existing O-class
 * @param successorCode the Eurex product that will take its place, with {@code successorSize}
 */
public record NoticeProduct(
        ProductCode code,
        @Nullable ContractKind kind,
        @Nullable Boolean flex,
        @Nullable Boolean cancelOrders,
        boolean oClass,
        @Nullable ProductCode successorCode,
        @Nullable ContractSize successorSize) {}
