package dev.exdate.application.access;

import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import org.jspecify.annotations.Nullable;

/** Reads who did what, when and why. */
public final class ReadAudit {
    private final Transactions transactions;
    private final AuditTrail audit;

    public ReadAudit(Transactions transactions, AuditTrail audit) {
        this.transactions = transactions;
        this.audit = audit;
    }

    public Page<AuditTrail.Entry> entries(@Nullable String subject, Page.Request page) {
        return transactions.get(() -> audit.entries(subject, page));
    }
}
