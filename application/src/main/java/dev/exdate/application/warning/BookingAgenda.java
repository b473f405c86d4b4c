package dev.exdate.application.warning;

import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.internal.book.Watch;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What needs a person among the actions that have been run. */
record BookingAgenda(Bookings bookings, ActionStore actions) {
    private static final int MOST_OF_A_KIND = 20;

    List<Agenda.Item> items() {
        List<Agenda.Item> items = new ArrayList<>();
        for (Bookings.Standing standing : bookings.watched()) {
            CorporateAction action = actions.need(standing.booking().actionId());
            LocalDate day = standing.booking().summary().businessDate();
            String title = action.announcement().title();
            standing.watch().open().stream()
                    .collect(Collectors.groupingBy(Watch.Warning::code))
                    .forEach((code, alike) -> {
                        Agenda.Reason reason = Agenda.Reason.valueOf(code.name());
                        alike.stream()
                                .limit(MOST_OF_A_KIND)
                                .forEach(warning -> items.add(new Agenda.Item(
                                        reason,
                                        action,
                                        day,
                                        title,
                                        warning.message(),
                                        List.of(code.name()),
                                        warning.disagreement(),
                                        null)));
                        if (alike.size() > MOST_OF_A_KIND) {
                            items.add(Agenda.Item.of(
                                    reason,
                                    action,
                                    day,
                                    "The action's booking page lists " + (alike.size() - MOST_OF_A_KIND)
                                            + " more of this kind."));
                        }
                    });
            Optional.ofNullable(standing.watch().correction())
                    .map(Watch.Correction::request)
                    .ifPresent(request -> items.add(Agenda.Item.of(
                            Agenda.Reason.CORRECTION_REQUESTED,
                            action,
                            day,
                            request.user() + " asks to correct it, and a second person must approve: "
                                    + request.reason())));
        }
        for (CorporateAction action : actions.open()) {
            action.standing().remarks().stream()
                    .filter(remark -> remark.code().equals(PlanAction.DUE_AGAIN))
                    .forEach(remark ->
                            items.add(Agenda.Item.of(Agenda.Reason.DUE_AGAIN, action, null, remark.message())));
        }
        return items;
    }
}
