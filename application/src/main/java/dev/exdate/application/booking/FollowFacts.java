package dev.exdate.application.booking;

import dev.exdate.application.action.ActionRecorder;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.application.statement.RematchStatements;
import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.FactStore;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.PositionFact;
import dev.exdate.domain.internal.book.Snapshots;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.internal.finding.ActionCode;
import dev.exdate.domain.internal.planning.Planning;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.terms.Terms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Updates the bookings that newly imported facts affect, in the import's own transaction. Each method returns the new warnings. */
public final class FollowFacts {
    /** How long after an ex day a file may be the first to show it. */
    private static final int CHECKED_DAYS = 30;

    private final DatedBook book;
    private final RematchStatements rematching;
    private final Bookings bookings;
    private final ActionStore actions;
    private final PlanAction planning;
    private final BookMargins margins;
    private final BookingWarnings bookingWarnings;
    private final ActionRecorder recorder;

    public FollowFacts(
            DatedBook book,
            RematchStatements rematching,
            Bookings bookings,
            ActionStore actions,
            PlanAction planning,
            BookMargins margins,
            BookingWarnings bookingWarnings,
            ActionRecorder recorder) {
        this.book = book;
        this.rematching = rematching;
        this.bookings = bookings;
        this.actions = actions;
        this.planning = planning;
        this.margins = margins;
        this.bookingWarnings = bookingWarnings;
        this.recorder = recorder;
    }

    public List<String> after(FactStore.News news, Stamp by) {
        LocalDate day = news.earliest();
        if (day == null) {
            return List.of();
        }
        SortedMap<Long, Bookings.Standing> older = new TreeMap<>();
        bookings.watched().forEach(standing -> older.put(standing.booking().id(), standing));
        news.contested().forEach(id -> older.put(id, bookings.standing(id)));
        List<Bookings.Standing> near = bookings.effectiveAfter(day.minusDays(CHECKED_DAYS));
        near.forEach(standing -> older.remove(standing.booking().id()));
        Map<UUID, Long> unbooked = bookings.unbookedAfter(day);
        Set<Isin> shares = near.isEmpty() && unbooked.isEmpty()
                ? new HashSet<>()
                : new HashSet<>(news.shares().get());
        Snapshots snapshots = book.snapshots();
        List<String> warnings = new ArrayList<>();
        for (Bookings.Standing standing :
                Stream.concat(older.values().stream(), near.stream()).toList()) {
            Booking booking = standing.booking();
            LocalDate exDay = booking.summary().effectiveDate();
            boolean touched = !shares.isEmpty()
                    && (!Collections.disjoint(book.sameShare(standing.share()), shares)
                            || booking.summary().rules().stream()
                                    .anyMatch(rule -> rule.name().equals(Planning.BASKET_RATIO)));
            String source = news.positionsOf();
            if (exDay.isAfter(day) && touched) {
                warnings.addAll(follow(booking, by));
                shares.addAll(reached(booking));
            } else if (exDay.isAfter(day)) {
                if (source != null) {
                    warnings.addAll(bookingWarnings.set(
                            booking, Watch.Check.AGE, StatementCheck.age(book, booking, () -> changes(booking)), by));
                }
            } else {
                boolean first = source != null
                        && !older.containsKey(booking.id())
                        && snapshots.latestDay(source, PositionFact.dayOf(day) - 1) < PositionFact.dayOf(exDay);
                warnings.addAll(check(
                        booking,
                        news.contested().contains(booking.id())
                                || (news.hasContracts() && standing.watch().has(Watch.Check.TERMS)),
                        first || (source != null && standing.watch().has(Watch.Check.QUANTITIES)),
                        by));
                if (touched && news.priceDays().contains(margins.day(booking))) {
                    warnings.addAll(margins.follow(booking, by));
                }
            }
        }
        unbooked.forEach((id, unseen) -> reopen(id, unseen, day, shares, by).ifPresent(warnings::add));
        return warnings;
    }

    /** For a booking that has just been made, whose plan is fresh. */
    public void afterBooking(Booking booking, Plan plan, Stamp by) {
        List<Watch.Warning> age = StatementCheck.age(book, booking, plan::changes);
        if (!age.isEmpty()) {
            bookingWarnings.set(booking, Watch.Check.AGE, age, by);
        }
        if (book.hasFilesFrom(booking.summary().effectiveDate())) {
            check(booking, true, true, by);
        }
        followLater(booking, by);
    }

    /** The evening's other bookings get back the margin that this one had taken over. */
    void afterReversal(Booking booking, Stamp by) {
        bookings.bookingsOn(booking.summary().venue(), reached(booking)).stream()
                .filter(other -> !other.summary()
                        .effectiveDate()
                        .isBefore(booking.summary().effectiveDate()))
                .forEach(other -> follow(other, by));
    }

    /** Updates the bookings that come after this one on its shares. */
    void followLater(Booking booking, Stamp by) {
        bookings.bookingsOn(booking.summary().venue(), reached(booking)).stream()
                .filter(other -> !Moment.after(booking).shows(other.summary().effectiveDate(), other.id()))
                .forEach(other -> follow(other, by));
    }

    List<String> follow(Booking booking, Stamp by) {
        CorporateAction action = actions.needLocked(booking.actionId());
        Plan booked = bookings.plan(booking);
        BookingUpdate update = BookingUpdate.of(
                booked,
                planning.again(action, Moment.before(booking), null),
                () -> planning.again(action, Moment.before(booking), booking.summary()));
        bookings.enter(booking, booked, update.plan(), by);
        if (!update.plan().equals(booked)) {
            CorporateAction extended = BookingWarnings.booked(action, booking, update.plan());
            if (extended.status() == action.status()) {
                actions.save(extended);
                recorder.audit(extended, "extended", by);
            } else {
                recorder.record(extended, EventLog.ActionEvent.APPLIED, by);
            }
            recorder.reexamine(action.id());
        }
        List<String> warnings = new ArrayList<>(bookingWarnings.update(
                booking,
                watch -> watch.with(Watch.Check.PLAN, update.warnings())
                        .with(Watch.Check.AGE, StatementCheck.age(book, booking, update.plan()::changes)),
                by));
        if (book.hasFilesFrom(booking.summary().effectiveDate())) {
            warnings.addAll(check(booking, true, true, by));
        }
        warnings.addAll(margins.follow(booking, by));
        return warnings;
    }

    private List<String> check(Booking booking, boolean terms, boolean quantities, Stamp by) {
        if (!terms && !quantities) {
            return List.of();
        }
        List<SeriesChange> changes = changes(booking);
        boolean moved = terms && rematching.since(booking.summary().effectiveDate(), changes, by);
        List<String> warnings = bookingWarnings.update(
                booking,
                watch -> {
                    Watch checked = terms
                            ? watch.with(Watch.Check.TERMS, new StatementCheck(book, booking, changes).terms())
                            : watch;
                    return quantities || moved
                            ? checked.with(Watch.Check.QUANTITIES, new QuantityCheck(book, booking).of(changes))
                            : checked;
                },
                by);
        if (moved) {
            followLater(booking, by);
        }
        return warnings;
    }

    // Files without a date that came after its run may already show the event, so they are no reason to book it.
    private Optional<String> reopen(UUID id, long unseen, LocalDate day, Set<Isin> shares, Stamp by) {
        Announcement event = actions.need(id).announcement();
        LocalDate exDay = planning.appliesFrom(event);
        if (!exDay.isAfter(day) || Collections.disjoint(book.sameShare(Objects.requireNonNull(event.isin())), shares)) {
            return Optional.empty();
        }
        CorporateAction action = actions.needLocked(id);
        if (action.status() != ActionStatus.NOT_ADJUSTED) {
            return Optional.empty();
        }
        Plan plan = planning.again(action, new Moment(exDay, unseen), null);
        if (plan.changes().isEmpty() && !plan.isHeld()) {
            return Optional.empty();
        }
        Finding due = ActionCode.DUE_AGAIN.note(
                null,
                "Its run found nothing to adjust, and the book now has something. It keeps its approval. Run "
                        + plan.summary().businessDate() + " again.");
        recorder.record(
                BookingWarnings.with(action, action.standing().at(ActionStatus.APPROVED, List.of(due), null)),
                EventLog.ActionEvent.DUE_AGAIN,
                by);
        return Optional.of(due.code() + ", action " + id + ": " + due.message());
    }

    /** The shares on which its series can be afterwards. */
    private Set<Isin> reached(Booking booking) {
        Announcement event = actions.need(booking.actionId()).announcement();
        Stream<Isin> spunOff = event.terms() instanceof Terms.SpinOff terms
                ? terms.companies().stream().flatMap(company -> Stream.ofNullable(company.isin()))
                : Stream.empty();
        return Stream.concat(event.isins().stream(), spunOff)
                .flatMap(isin -> book.sameShare(isin).stream())
                .collect(Collectors.toSet());
    }

    private List<SeriesChange> changes(Booking booking) {
        return bookings.changes(booking, Integer.MAX_VALUE);
    }
}
