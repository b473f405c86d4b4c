package dev.exdate.application.plan;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ApprovedFigures;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.internal.book.DatedPrices;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.finding.ActionCode;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan with what it was made from, and what it needs of people. */
record Planned(Inputs inputs, Plan plan, DatedPrices prices) {
    List<ApprovedFigures.Figure> figures() {
        return ApprovalScope.of(inputs, plan);
    }

    /** Who has imported, since a time, what the figure of that name rests on. */
    Set<User> senders(String figure, Instant since) {
        Set<Isin> share = inputs.book().isins();
        LocalDate exDay = plan.summary().effectiveDate();
        return switch (figure) {
            case ApprovalScope.ORDINARY_DIVIDEND -> prices.dividendSenders(since, share, exDay, exDay);
            case ApprovalScope.DIVIDENDS_TO_COME -> prices.dividendSenders(since, share, exDay, Moment.LAST_DAY);
            default ->
                Stream.of(
                                prices.priceSenders(
                                        since,
                                        share,
                                        inputs.book().contracts().stream()
                                                .map(Contract::seriesId)
                                                .toList(),
                                        inputs.businessDate()),
                                prices.dividendSenders(since, share, exDay.minusWeeks(1), exDay.plusWeeks(1)))
                        .flatMap(Set::stream)
                        .collect(Collectors.toSet());
        };
    }

    List<Finding> unapproved() {
        return inputs.action().standing().approval() != null
                ? List.of()
                : List.of(
                        ActionCode.NOT_APPROVED.blocking(
                                null,
                                "It is due on " + inputs.businessDate()
                                        + " and nobody has approved it. Have a second person approve it and, if that day has been run, run it again."));
    }

    /** The findings that wait for a second person: a request to cancel, and figures that changed after the approval. */
    List<Finding> decisions() {
        Standing standing = inputs.action().standing();
        List<Finding> open = new ArrayList<>();
        Stamp request = standing.cancellationRequest();
        if (request != null) {
            open.add(ActionCode.CANCELLATION_REQUESTED.blocking(
                    null,
                    request.user() + " asks to cancel it, and a second person must approve or decline that: "
                            + request.reason()));
        }
        Stamp approval = standing.approval();
        if (approval != null) {
            ApprovedFigures covered = standing.figures();
            List<ApprovedFigures.Change> changes = Objects.requireNonNullElse(
                            covered, new ApprovedFigures(approval.at(), List.of()))
                    .changesTo(figures());
            // An approval from before figures were kept stands until something that they rest on is imported.
            if (!changes.isEmpty()
                    && (covered != null
                            || changes.stream()
                                    .anyMatch(change -> !senders(change.name(), approval.at())
                                            .isEmpty()))) {
                open.add(ApprovalScope.outdated(approval, changes));
            }
        }
        return open;
    }

    /** The plan's findings, with those that it would come to once the first were fixed. */
    List<Finding> findings() {
        List<Finding> own = plan.summary().findings();
        Set<String> codes = own.stream().map(Finding::code).collect(Collectors.toSet());
        return plan.isHeld()
                ? Stream.concat(
                                own.stream(),
                                MissingInputs.of(inputs).stream().filter(missing -> !codes.contains(missing.code())))
                        .toList()
                : own;
    }
}
