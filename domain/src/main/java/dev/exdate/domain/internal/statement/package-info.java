/**
 * A firm's own open-position report, and the port that reads it. A row names its contract with a {@link
 * dev.exdate.domain.internal.statement.ContractName}, and says of it whatever {@link
 * dev.exdate.domain.internal.statement.ContractFacts} it has. Like all of {@code internal}, it is not for library users.
 */
package dev.exdate.domain.internal.statement;
