package dev.exdate.bootstrap.wiring;

import dev.exdate.application.access.ConsoleSessions;
import dev.exdate.application.access.Once;
import dev.exdate.application.access.People;
import dev.exdate.application.access.ReadAudit;
import dev.exdate.application.access.Tokens;
import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.access.RequestReceipts;
import dev.exdate.domain.access.TokenStore;
import dev.exdate.domain.internal.access.PersonNames;
import dev.exdate.domain.internal.access.SessionStore;
import dev.exdate.domain.storage.Transactions;
import dev.exdate.rest.access.SignInOptions;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** The use cases of signing in, tokens, the audit trail and repeated requests. */
@Singleton
class AccessUseCases {
    @Produces
    @Singleton
    People people(Transactions transactions, PersonNames names) {
        return new People(transactions, names);
    }

    @Produces
    @Singleton
    ConsoleSessions consoleSessions(
            Transactions transactions, SessionStore sessions, TokenStore tokens, Settings settings, Clock clock) {
        return new ConsoleSessions(transactions, sessions, tokens, settings.sessionLength(), clock);
    }

    @Produces
    @Singleton
    SignInOptions signInOptions(Settings settings) {
        return new SignInOptions(
                settings.text("EXDATE_OIDC_CLIENT_ID").isPresent(),
                settings.text("EXDATE_OIDC_USER_CLAIM").map(List::of).orElse(List.of("upn", "preferred_username")));
    }

    @Produces
    @Singleton
    Once once(Transactions transactions, RequestReceipts receipts) {
        return new Once(transactions, receipts);
    }

    @Produces
    @Singleton
    ReadAudit readAudit(Transactions transactions, AuditTrail audit) {
        return new ReadAudit(transactions, audit);
    }

    @Produces
    @Singleton
    Tokens tokens(Transactions transactions, TokenStore store, AuditTrail audit, Clock clock) {
        return new Tokens(transactions, store, audit, clock);
    }
}
