package dev.exdate.domain.action;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.access.User;
import dev.exdate.domain.internal.finding.ActionCode;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.terms.Terms;
import dev.exdate.domain.terms.TermsType;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One event on one venue. Every step returns a new value, or refuses.
 *
 * @param findings what its documents, neighbours and second sources raise; see {@link ActionChecks}
 */
public record CorporateAction(
        UUID id, Instant receivedAt, Revision revision, Standing standing, List<Finding> findings) {
    public static final String SENT_BACK = "SENT_BACK";

    /** The order in which actions on one share and day are applied. */
    public static final Comparator<CorporateAction> BOOKING_ORDER = comparing(
                    (CorporateAction action) -> action.announcement().effectiveDate(),
                    Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(action -> action.announcement().decisions().sequence())
            .thenComparing(action -> Optional.ofNullable(action.announcement().terms())
                    .map(Terms::type)
                    .orElse(TermsType.REDESIGNATION))
            .thenComparing(CorporateAction::receivedAt)
            .thenComparing(CorporateAction::id);

    public CorporateAction {
        findings = List.copyOf(findings);
    }

    public static CorporateAction read(UUID id, Dossier dossier, Stamp by) {
        return new CorporateAction(
                id, by.at(), Revision.first(dossier.announcement(), Corrections.NONE, by), Standing.DRAFT, List.of());
    }

    /** An action typed in. Every field given counts as an operator's own. */
    public static CorporateAction entered(UUID id, Announcement announcement, Stamp by) {
        ActionChecks.refuseGaps(announcement.checked().gaps());
        List<String> given = Field.ALL.stream()
                .filter(field -> field.of(announcement).isPresent())
                .map(Field::name)
                .toList();
        return new CorporateAction(
                id,
                by.at(),
                Revision.first(announcement, new Corrections(given, List.of(), List.of()), by),
                Standing.DRAFT,
                List.of());
    }

    public Announcement announcement() {
        return revision.announcement();
    }

    public ActionStatus status() {
        return standing.status();
    }

    public boolean isBooked() {
        return standing.booking().isPresent();
    }

    /** Its findings, then what the last run added to them. */
    public List<Finding> allFindings() {
        Stream<Finding> own = findings.stream()
                .filter(finding ->
                        standing.outcome() == null || !finding.code().equals(Finding.ORDINARY_DIVIDEND_NOT_STATED));
        return Stream.concat(own, standing.remarks().stream()).distinct().toList();
    }

    /** Refuses unless the caller has seen the present revision. */
    public CorporateAction at(@Nullable Integer expectedRevision) {
        if (expectedRevision != null && expectedRevision != revision.number()) {
            throw Refusal.of(
                    Refusal.Kind.STALE,
                    "STALE_REVISION",
                    "The action is now at revision " + revision.number() + ", not " + expectedRevision
                            + ". Look at it again, then repeat.");
        }
        return this;
    }

    /** Sets the fields at those JSON paths, as {@code amended} has them, and withdraws any approval. */
    public CorporateAction amend(Announcement amended, Set<String> paths, Dossier dossier, Stamp by) {
        if (isBooked() || status().isVoid()) {
            throw notNow("amended", isBooked() ? "Reverse it first." : "Reinstate a cancelled one first.");
        }
        if (amended.venue() != announcement().venue()) {
            throw Refusal.field(
                    "venue", "CANNOT_BE_AMENDED", "An action stays on its venue. Enter another for the other venue.");
        }
        List<String> emptied = Field.ALL.stream()
                .filter(field -> field.of(announcement()).isPresent()
                        && field.of(amended).isEmpty())
                .map(Field::name)
                .toList();
        ActionChecks.refuseGaps(amended.checked().gaps().stream()
                .filter(gap -> emptied.contains(gap.field())
                        || paths.stream().map(Corrections::topOf).anyMatch(top -> top.equals(gap.field())))
                .toList());
        // A last cum date that was printed for another effective date would have the action booked on the wrong
        // evening.
        boolean stale =
                Field.EFFECTIVE_DATE.clashes(announcement(), amended) && !paths.contains(Field.LAST_CUM_DATE.name());
        Set<String> set = stale
                ? Stream.concat(paths.stream(), Stream.of(Field.LAST_CUM_DATE.name()))
                        .collect(toSet())
                : paths;
        return new CorporateAction(
                id,
                receivedAt,
                revision.next(
                                stale ? amended.withoutLastCumDate() : amended,
                                revision.corrections().amending(set, dossier),
                                by)
                        .alsoMadeBy(amended.decisions().adoptPublished() ? dossier.sendersOfFigures() : List.of()),
                Standing.DRAFT,
                findings);
    }

    /** Why this user may not approve it, if so. */
    public Optional<Refusal> bar(User approver) {
        if (revision.makers().contains(approver)) {
            return Optional.of(Refusal.of(
                    Refusal.Kind.FORBIDDEN,
                    "SECOND_PERSON_NEEDED",
                    approver + " entered or amended this action. Another person must approve it."));
        }
        return status().isOpen()
                ? Optional.empty()
                : Optional.of(notNow(
                        "approved",
                        status() == ActionStatus.REVERSED ? "Amend it first." : "There is nothing left to approve."));
    }

    /** Approves the present revision, unless one of the {@code open} findings blocks. Doing so twice changes nothing. */
    public CorporateAction approve(Stamp by, List<Finding> open) {
        return approve(by, open, List.of());
    }

    /** The same, for these figures. If they are not those of an earlier approval, this one takes its place. */
    public CorporateAction approve(Stamp by, List<Finding> open, List<ApprovedFigures.Figure> figures) {
        Optional<Refusal> bar = bar(by.user());
        if (bar.isPresent()) {
            throw bar.get();
        }
        List<Fault> blocks = open.stream()
                .filter(Finding::blocking)
                .map(finding -> new Fault(finding.code(), finding.field(), null, null, finding.message()))
                .toList();
        if (!blocks.isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "The action cannot be approved yet. " + blocks.get(0).message(),
                    blocks);
        }
        ApprovedFigures covered =
                Objects.requireNonNullElse(standing.figures(), new ApprovedFigures(by.at(), List.of()));
        return standing.approval() != null && covered.changesTo(figures).isEmpty()
                ? this
                : with(standing.at(ActionStatus.APPROVED, List.of(), null)
                        .approvedBy(by, new ApprovedFigures(by.at(), figures)));
    }

    /** Returns it to its makers with a comment, and withdraws any approval. */
    public CorporateAction sendBack(Stamp by) {
        if (!status().isOpen()) {
            throw notNow("sent back", "Only one that waits for its run can.");
        }
        Finding comment = ActionCode.SENT_BACK.note(null, by.user() + " sent it back: " + by.reason());
        return with(standing.at(ActionStatus.DRAFT, List.of(comment), null).approvedBy(null, standing.figures()));
    }

    /** Asks a second person to cancel it; with no stamp, takes the request back. */
    public CorporateAction withCancellationRequest(@Nullable Stamp request) {
        return with(standing.withCancellationRequest(request));
    }

    public CorporateAction cancel() {
        if (isBooked() || status().isVoid()) {
            throw notNow("cancelled", isBooked() ? "Reverse it first." : "It will not be booked as it is.");
        }
        return with(Standing.of(ActionStatus.CANCELLED));
    }

    public CorporateAction reinstate(Stamp by) {
        if (status() != ActionStatus.CANCELLED) {
            throw notNow("reinstated", "Only a cancelled action can.");
        }
        return new CorporateAction(
                id, receivedAt, revision.next(announcement(), revision.corrections(), by), Standing.DRAFT, findings);
    }

    public CorporateAction supersededBy(UUID other) {
        return with(new Standing(
                ActionStatus.SUPERSEDED,
                null,
                List.of(ActionCode.SUPERSEDED.note(
                        null, "This is the same event as action " + other + ", which now has its documents.")),
                null,
                null));
    }

    public CorporateAction hold(List<Finding> reasons) {
        return with(standing.at(ActionStatus.HELD, reasons, null));
    }

    public CorporateAction conclude(boolean adjusted, Standing.Outcome outcome, List<Finding> remarks) {
        return with(standing.at(adjusted ? ActionStatus.APPLIED : ActionStatus.NOT_ADJUSTED, remarks, outcome));
    }

    public CorporateAction requestReversal(Stamp by) {
        if (!isBooked()) {
            throw notNow("reversed", "Only a booked action can.");
        }
        return with(standing.withReversalRequest(by));
    }

    public CorporateAction dropReversalRequest() {
        return with(standing.withReversalRequest(null));
    }

    public CorporateAction reverse(User approver) {
        Stamp request = standing.reversalRequest();
        if (request == null) {
            throw Refusal.conflict(
                    "NO_REVERSAL_REQUESTED",
                    "Nobody has asked to reverse this action. Request the reversal first, with a reason.");
        }
        if (request.user().equals(approver)) {
            throw Refusal.of(
                    Refusal.Kind.FORBIDDEN,
                    "SECOND_PERSON_NEEDED",
                    approver + " asked for this reversal. Another person must approve it.");
        }
        String remark =
                "Reversed at the request of " + request.user() + ", approved by " + approver + ": " + request.reason();
        return with(
                new Standing(ActionStatus.REVERSED, null, List.of(ActionCode.REVERSED.note(null, remark)), null, null));
    }

    /** Whether no run will come to it, and yet it waits for a person: a reversal to approve or follow up, or a break. */
    public boolean needsAttention() {
        return standing.reversalRequest() != null || status() == ActionStatus.REVERSED || hasOpenBreak();
    }

    public boolean hasOpenBreak() {
        return !ActionChecks.openBreaks(this).isEmpty();
    }

    /** Notes that the booking is right, although a later document says otherwise. */
    public CorporateAction acknowledgeBreaks(Stamp by) {
        if (!hasOpenBreak()) {
            throw Refusal.conflict(
                    "NO_OPEN_BREAK",
                    "This action has no break since its booking. Before a booking, breaks are settled by amendment.");
        }
        Announcement accepted = announcement()
                .withDecisions(announcement()
                        .decisions()
                        .accepting(ActionChecks.openBreaks(this).stream()
                                .map(Finding::code)
                                .toList()));
        return new CorporateAction(
                id, receivedAt, revision.next(accepted, revision.corrections(), by), standing, findings);
    }

    public CorporateAction withFindings(List<Finding> fresh) {
        return new CorporateAction(id, receivedAt, revision, standing, fresh);
    }

    private CorporateAction with(Standing next) {
        return new CorporateAction(id, receivedAt, revision, next, findings);
    }

    private Refusal notNow(String step, String remedy) {
        return Refusal.conflict("WRONG_STATUS", "An action that is " + status() + " cannot be " + step + ". " + remedy);
    }
}
