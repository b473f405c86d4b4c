package dev.exdate.application.warning;

import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.access.Role;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.internal.alert.Alert;
import dev.exdate.domain.terms.Terms;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Puts warnings into words for a mail or a chat. {@code console} is its address, if that is known. */
record AlertTexts(Optional<String> console) {
    static final String AWAITING_APPROVAL = "AWAITING_APPROVAL";
    private static final int MOST_LINES = 5;
    private static final int MOST_IN_SUMMARY = 20;

    /** The items are of one subject, most urgent first. */
    Alert of(List<Agenda.Item> items, Instant at) {
        Agenda.Item first = items.get(0);
        CorporateAction action = first.action();
        boolean waits = first.codes().equals(List.of(PlanAction.NOT_APPROVED)) && first.reason() != Agenda.Reason.HELD;
        List<String> lines = new ArrayList<>();
        if (action != null) {
            Announcement event = action.announcement();
            lines.add(event.venue() + ", "
                    + Optional.ofNullable(event.terms()).map(Terms::describe).orElse("terms not known yet")
                    + (event.effectiveDate() == null ? "" : ", ex " + event.effectiveDate()) + ".");
        }
        lines.addAll(some(
                items.stream().map(item -> who(item) + ": " + item.message()).toList(), MOST_LINES));
        console.ifPresent(address -> lines.add(address + (action == null ? "/" : "/actions/" + action.id())));
        return new Alert(
                UUID.randomUUID(),
                at,
                waits ? AWAITING_APPROVAL : first.reason().name(),
                action == null ? null : action.id(),
                items.stream().flatMap(item -> item.codes().stream()).distinct().toList(),
                "Exdate: " + (waits ? "Waits for approval" : heading(first.reason())) + ": " + first.title(),
                lines);
    }

    Alert summary(Agenda agenda, LocalDate day, Instant at) {
        List<String> lines = new ArrayList<>();
        Run run = agenda.lastRun();
        lines.add(
                run == null
                        ? "No day has been run yet."
                        : "The last run was for " + run.businessDate() + ": " + run.tally() + ".");
        List<String> needs = agenda.items().stream()
                .map(item -> heading(item.reason()) + ": " + item.title() + ". " + who(item) + ".")
                .distinct()
                .toList();
        lines.addAll(some(needs, MOST_IN_SUMMARY));
        lines.addAll(some(
                agenda.coming().stream()
                        .map(coming -> "Due on " + coming.dueDate() + ": "
                                + coming.action().announcement().title() + ", "
                                + coming.action().status().name().toLowerCase(Locale.ROOT) + ".")
                        .toList(),
                MOST_IN_SUMMARY));
        console.ifPresent(address -> lines.add(address + "/"));
        return new Alert(
                UUID.randomUUID(),
                at,
                "SUMMARY",
                null,
                agenda.items().stream()
                        .flatMap(item -> item.codes().stream())
                        .distinct()
                        .toList(),
                "Exdate on " + day + ": "
                        + (needs.isEmpty()
                                ? "nothing needs a person"
                                : needs.size() == 1
                                        ? "1 thing needs a person"
                                        : needs.size() + " things need a person"),
                lines);
    }

    private static List<String> some(List<String> lines, int most) {
        return lines.size() <= most
                ? lines
                : Stream.concat(lines.stream().limit(most), Stream.of("There are " + (lines.size() - most) + " more."))
                        .toList();
    }

    private static String who(Agenda.Item item) {
        return item.who() == Role.APPROVER ? "For an approver" : "For an operator";
    }

    private static String heading(Agenda.Reason reason) {
        return switch (reason) {
            case RUN_FAILED -> "A run failed";
            case RUN_MISSED -> "A run did not happen";
            case UNAPPROVED -> "Due and not approved";
            case HELD -> "Held";
            case WILL_HOLD -> "Will be held";
            case BREAK -> "The exchange's figures differ";
            case BOOK_DISAGREES -> "A statement disagrees with the booking";
            case BOOKING_STALE -> "The booking is stale";
            case DIVIDEND_DISAGREES -> "A dividend disagrees with the booking";
            case PRICES_DISAGREE -> "The ex day's price looks wrong";
            case DUE_AGAIN -> "Due again";
            case NOTICE_MISSED, NO_NOTICE -> "A notice may have been missed";
            case CORRECTION_REQUESTED -> "A correction waits for approval";
            case REVERSAL_REQUESTED -> "A reversal waits for approval";
            case CANCELLATION_REQUESTED -> "A cancellation waits for approval";
            case SENT_BACK -> "Sent back";
            case POSITIONS_OLD -> "Booked on old positions";
            case PRICE_AWAITED -> "Waits for a price";
            case CASH_DUE -> "Cash has not been entered";
            case BLOCKED -> "Needs an amendment";
        };
    }
}
