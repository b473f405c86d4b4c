package dev.exdate.application.statement;

import dev.exdate.domain.internal.statement.ContractFacts;
import dev.exdate.domain.internal.statement.ContractName;

/**
 * What a flag or a second file says of some contracts.
 *
 * @param source the flag, or the file and line
 * @param overrides whether it counts even where the statement has a value of its own
 */
public record Given(ContractName contracts, ContractFacts facts, String source, boolean overrides) {}
