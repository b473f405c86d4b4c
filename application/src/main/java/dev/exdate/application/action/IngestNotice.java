package dev.exdate.application.action;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Document;
import dev.exdate.domain.action.DocumentStore;
import dev.exdate.domain.action.Dossier;
import dev.exdate.domain.action.EventMatch;
import dev.exdate.domain.action.Filing;
import dev.exdate.domain.action.SecondSource;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.Book;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.NoticeReader;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.notice.SwiftEvent;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Digest;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads a document and files it: under the action for its event if there is one, or else as a new action. */
public final class IngestNotice {
    private final NoticeReader reader;
    private final Transactions transactions;
    private final ActionStore actions;
    private final DocumentStore documents;
    private final RelatedActions related;
    private final ActionRecorder recorder;
    private final Book book;
    private final AuditTrail audit;
    private final Clock clock;

    public IngestNotice(
            NoticeReader reader,
            Transactions transactions,
            ActionStore actions,
            DocumentStore documents,
            RelatedActions related,
            ActionRecorder recorder,
            Book book,
            AuditTrail audit,
            Clock clock) {
        this.reader = reader;
        this.transactions = transactions;
        this.actions = actions;
        this.documents = documents;
        this.related = related;
        this.recorder = recorder;
        this.book = book;
        this.audit = audit;
        this.clock = clock;
    }

    /**
     * What became of a document.
     *
     * @param actionId absent for an MT564 that no action matches yet
     * @param known whether these bytes had been received before
     */
    public record Receipt(@Nullable UUID actionId, Document document, boolean known) {}

    public Receipt ingest(byte[] bytes, @Nullable String fileName, User user) {
        return ingest(bytes, fileName, user, null);
    }

    /** Files a document under a given action, for one that does not say which event it is about. */
    public Receipt ingest(byte[] bytes, @Nullable String fileName, User user, @Nullable UUID under) {
        Reading reading = reader.read(bytes);
        String id = Digest.of(bytes);
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.INTAKE);
            // A page that tells two events makes two actions. Each keeps the page as a document of its own.
            Reading earlier = reading.earlier();
            if (earlier != null) {
                take(Digest.of("earlier " + id), earlier, bytes, fileName, user, null);
            }
            return take(id, reading, bytes, fileName, user, under);
        });
    }

    private Receipt take(
            String id, Reading reading, byte[] bytes, @Nullable String fileName, User user, @Nullable UUID under) {
        Document known = documents.withId(id).orElse(null);
        Document document = known != null
                ? known
                : new Document(
                        id,
                        null,
                        fileName == null ? null : Fault.shorten(fileName),
                        user,
                        clock.instant(),
                        withIsin(reading));
        Stamp by = new Stamp(user, clock.instant(), "Received " + document.label());
        if (reading.kind() == DocumentKind.MT564) {
            return new Receipt(secondSource(document, known == null ? bytes : null, by), document, known != null);
        }
        if (known != null && (under == null || under.equals(known.actionId()))) {
            return new Receipt(known.actionId(), known, true);
        }
        UUID action = known != null ? refile(known, requireNonNull(under), by) : file(document, bytes, under, by);
        return new Receipt(action, document.of(action), known != null);
    }

    private UUID file(Document document, byte[] bytes, @Nullable UUID under, Stamp by) {
        Venue venue = Refusal.required("venue", document.reading().venue());
        EventMatch.Case inHand = EventMatch.Case.of(new Dossier(venue, List.of(document)));
        List<CorporateAction> same = under != null ? List.of(target(under, document)) : sameEvent(inHand);
        if (same.isEmpty()) {
            CorporateAction action = CorporateAction.read(UUID.randomUUID(), inHand.dossier(), by);
            actions.save(action);
            documents.add(document.of(action.id()), bytes);
            return recorder.revise(action, EventLog.ActionEvent.RECEIVED, by).id();
        }
        CorporateAction action = actions.needLocked(same.get(0).id());
        Dossier before = related.dossier(action);
        documents.add(document.of(action.id()), bytes);
        same.stream().skip(1).forEach(other -> absorb(other.id(), action.id(), by));
        return refresh(action, before, by);
    }

    // The action that has come furthest leads. Figures without terms that fit several events fit none.
    private List<CorporateAction> sameEvent(EventMatch.Case inHand) {
        List<RelatedActions.Match> same = related.matching(inHand).stream()
                .filter(found -> found.match() == EventMatch.SAME)
                .toList();
        if (same.size() > 1 && inHand.announcement().terms() == null) {
            same = same.stream()
                    .filter(found -> inHand.isLinkedTo(found.other()))
                    .toList();
        }
        return same.stream()
                .map(RelatedActions.Match::action)
                .sorted(comparing((CorporateAction action) -> !action.isBooked())
                        .thenComparing(IngestNotice::isUntouched))
                .toList();
    }

    private UUID refile(Document document, UUID under, Stamp by) {
        CorporateAction action = target(under, document);
        CorporateAction holder = actions.needLocked(requireNonNull(document.actionId()));
        if (holder.announcement().terms() != null || !isUntouched(holder)) {
            throw Refusal.conflict(
                    "FILED_ELSEWHERE",
                    "This document already belongs to action " + holder.id() + ". Open that action instead.");
        }
        Dossier before = related.dossier(action);
        absorb(holder.id(), under, by);
        return refresh(action, before, by);
    }

    private CorporateAction target(UUID id, Document document) {
        CorporateAction action = actions.needLocked(id);
        Reading reading = document.reading();
        Announcement event = action.announcement();
        boolean otherShare = reading.isin() != null
                && event.isin() != null
                && !event.isins().contains(reading.isin())
                && !related.share(event).contains(reading.isin());
        if (action.status().isVoid() || reading.venue() != event.venue() || otherShare) {
            throw Refusal.conflict(
                    "WRONG_ACTION",
                    "This " + reading.venue() + " document does not fit action " + id + ", which is " + action.status()
                            + " and for " + event.title() + " on " + event.venue()
                            + ". Send it without naming an action.");
        }
        return action;
    }

    // One that an operator has worked on stays, and blocks as a possible duplicate.
    private void absorb(UUID id, UUID into, Stamp by) {
        CorporateAction other = actions.needLocked(id);
        if (isUntouched(other)) {
            documents.move(id, into);
            recorder.revise(other.supersededBy(into), EventLog.ActionEvent.SUPERSEDED, by);
        }
    }

    private static boolean isUntouched(CorporateAction action) {
        return !action.isBooked() && action.revision().corrections().fields().isEmpty();
    }

    private UUID refresh(CorporateAction action, Dossier before, Stamp by) {
        CorporateAction filed = Filing.file(action, before, related.dossier(action), by);
        boolean revised = filed.revision().number() != action.revision().number();
        if (!revised) {
            recorder.audit(action, "document", by);
        }
        return recorder.revise(filed, revised ? EventLog.ActionEvent.AMENDED : null, by)
                .id();
    }

    private @Nullable UUID secondSource(Document message, byte @Nullable [] newBytes, Stamp by) {
        if (newBytes != null) {
            documents.add(message, newBytes);
            audit.record(new AuditTrail.Entry(by.at(), by.user(), "document.received", message.id(), by.reason()));
        }
        SwiftEvent swift = requireNonNull(message.reading().swift());
        Optional<SecondSource.Event> event = SecondSource.events(documents.swiftMessages()).stream()
                .filter(known -> known.swift().sameEventAs(swift))
                .findFirst();
        List<CorporateAction> onShare = event.map(found -> found.reading().isin())
                .map(isin -> actions.withAnyKey(Set.of(EventMatch.keyOf(isin))))
                .orElse(List.of());
        onShare.forEach(action -> recorder.reexamine(action.id()));
        return event.flatMap(found -> onShare.stream()
                        .filter(action -> SecondSource.bearsOn(found, action.announcement()))
                        .map(CorporateAction::id)
                        .findFirst())
                .orElse(null);
    }

    // Eurex's pages and messages name products but no share.
    private Reading withIsin(Reading reading) {
        Venue venue = reading.venue();
        if ((reading.isin() != null && !reading.isin().isTicker()) || venue == null) {
            return reading;
        }
        Set<ProductCode> codes = new HashSet<>(
                requireNonNullElse(reading.result(), PublishedResult.NONE).products());
        reading.products().forEach(product -> codes.add(product.code()));
        List<Contract> found = book.contractsOf(venue, codes, Set.of());
        List<Isin> shares = found.stream().map(Contract::underlying).distinct().toList();
        // A basket may sit on another share than the one that a memo names.
        return shares.size() == 1
                        && (reading.isin() == null
                                || (!shares.get(0).isTicker()
                                        && found.stream().anyMatch(contract -> contract.basket() == null)))
                ? Filing.withIsinFromBook(reading, shares.get(0))
                : reading;
    }
}
