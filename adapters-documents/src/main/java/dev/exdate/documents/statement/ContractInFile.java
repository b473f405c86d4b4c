package dev.exdate.documents.statement;

import dev.exdate.domain.internal.statement.ReportedContract;

/** A wanted contract, with the header and number formats of its table, in which its adjusted row is written too. */
record ContractInFile(ReportedContract contract, Section section, CellParser parser) {}
