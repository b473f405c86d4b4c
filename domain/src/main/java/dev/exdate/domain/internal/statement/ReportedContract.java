package dev.exdate.domain.internal.statement;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.contract.ProductCode;

/**
 * A contract as rows of a file spell it. Rows that spell it alike share one instance.
 *
 * @param index counts a file's instances from 0
 * @param line the first that has it
 * @param venue the file's word for it; empty if the file has none
 */
public record ReportedContract(int index, long line, String venue, ContractName name, ContractFacts facts) {
    public ProductCode product() {
        return requireNonNull(name.product());
    }
}
