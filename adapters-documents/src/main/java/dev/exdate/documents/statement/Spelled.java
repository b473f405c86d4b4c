package dev.exdate.documents.statement;

import dev.exdate.domain.internal.statement.ReportedContract;

/** A wanted contract as one table spells it, with what it takes to spell its successor alike. */
record Spelled(ReportedContract contract, Section section, Spellings spellings) {}
