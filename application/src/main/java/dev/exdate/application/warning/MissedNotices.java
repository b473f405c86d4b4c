package dev.exdate.application.warning;

import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.EventMatch;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.Movements;
import dev.exdate.domain.internal.check.PriceGap;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds prices and terms that have moved as they do in an event, on a share that has no action for it. */
public final class MissedNotices {
    private static final String CLEARED = "warning.cleared";
    /** Three for two leaves two thirds of the price, and one for two doubles it. */
    private static final BigDecimal FALL = new BigDecimal("0.7");

    private static final BigDecimal RISE = new BigDecimal("1.9");
    /** Listed strikes lie further apart than this. */
    private static final BigDecimal STRIKE_STEP = new BigDecimal("1.005");
    /** Feeds restate prices before an event, and back offices book it after. */
    private static final int LEEWAY_DAYS = 7;

    private final Transactions transactions;
    private final Movements movements;
    private final DatedBook book;
    private final ActionStore actions;
    private final AuditTrail audit;
    private final Clock clock;
    // A statement never changes, and comparing two long ones is slow.
    private final Map<Movements.Step, List<Movements.Move>> compared = new ConcurrentHashMap<>();

    public MissedNotices(
            Transactions transactions,
            Movements movements,
            DatedBook book,
            ActionStore actions,
            AuditTrail audit,
            Clock clock) {
        this.transactions = transactions;
        this.movements = movements;
        this.book = book;
        this.actions = actions;
        this.audit = audit;
        this.clock = clock;
    }

    private record Ladder(Venue venue, LocalDate expiry, PutCall right) {}

    /** A person has found that there was no event. */
    public void clear(String key, User user, @Nullable String reason) {
        Stamp by = Stamp.explained(user, clock.instant(), reason);
        transactions.run(() -> {
            if (items().stream().noneMatch(item -> key.equals(item.key()))) {
                throw Refusal.of(
                        Refusal.Kind.NOT_FOUND,
                        "UNKNOWN_WARNING",
                        "No open warning of a missed notice has this key. List the warnings to find it.");
            }
            audit.record(new AuditTrail.Entry(by.at(), user, CLEARED, key, by.reason()));
        });
    }

    /** One for each share and day. */
    List<Agenda.Item> items() {
        List<Movements.Step> steps = movements.statements();
        compared.keySet().retainAll(steps);
        Map<String, Movements.Move> moves = new TreeMap<>();
        Stream.of(
                        movements.terms().stream(),
                        steps.stream().flatMap(step -> compared.computeIfAbsent(step, this::replacedOptions).stream()),
                        movements.prices(FALL, RISE).stream())
                .flatMap(some -> some)
                .filter(move -> !hasAction(move))
                .forEach(move -> moves.putIfAbsent(move.share() + "-" + move.day(), move));
        return moves.entrySet().stream()
                .filter(move -> audit.entries(move.getKey(), Page.Request.FIRST).items().stream()
                        .noneMatch(entry -> entry.deed().equals(CLEARED)))
                .map(move -> item(move.getKey(), move.getValue()))
                .toList();
    }

    private static Agenda.Item item(String key, Movements.Move move) {
        return Agenda.Item.alone(
                Agenda.Reason.NOTICE_MISSED,
                key,
                move.day(),
                move.share().value(),
                move.what() + " went from " + move.before()
                        + (move.since().equals(Moment.FIRST_DAY) ? "" : " on " + move.since()) + " to " + move.after()
                        + " on "
                        + move.day() + ", and " + move.share()
                        + " has no " + (move.venue() == null ? "" : move.venue() + " ")
                        + "action then. A notice was probably missed. Add it or correct the file. If there was no event, clear this warning with a reason.");
    }

    private boolean hasAction(Movements.Move move) {
        return actions
                .withAnyKey(book.sameShare(move.share()).stream()
                        .map(EventMatch::keyOf)
                        .collect(Collectors.toSet()))
                .stream()
                .filter(action -> move.venue() == null
                        || move.venue() == action.announcement().venue())
                .flatMap(action -> Stream.ofNullable(action.announcement().effectiveDate()))
                .anyMatch(day -> day.isAfter(move.since().minusDays(LEEWAY_DAYS))
                        && !day.isAfter(move.day().plusDays(LEEWAY_DAYS)));
    }

    // In a statement, an option with another strike is another series. An event replaces most of a venue's at once.
    private List<Movements.Move> replacedOptions(Movements.Step step) {
        List<Movements.Move> moves = new ArrayList<>();
        for (Movements.Turnover turnover : movements.turnover(step)) {
            Map<Ladder, Contract> come = options(turnover.come(), step.day()).stream()
                    .collect(Collectors.toMap(MissedNotices::ladder, option -> option, MissedNotices::lower));
            List<Contract> gone = come.isEmpty()
                    ? List.of()
                    : options(turnover.gone(), step.since()).stream()
                            .filter(option -> option.livesOn(step.day()))
                            .toList();
            gone.stream()
                    .collect(Collectors.toMap(
                            MissedNotices::ladder, option -> option, MissedNotices::lower, LinkedHashMap::new))
                    .forEach((ladder, old) -> {
                        Contract now = come.get(ladder);
                        if (now != null
                                && isAdjusted(old, now)
                                && moves.stream()
                                        .noneMatch(move -> move.share().equals(turnover.share())
                                                && move.venue() == old.listing().venue())
                                && 2 * onVenueOf(old, gone, step.day())
                                        > onVenueOf(old, options(turnover.before(), step.since()), step.day())) {
                            moves.add(new Movements.Move(
                                    turnover.share(),
                                    old.listing().venue(),
                                    "The option " + old.product() + " "
                                            + old.listing().expiry(),
                                    step.since(),
                                    show(old),
                                    step.day(),
                                    show(now)));
                        }
                    });
        }
        return moves;
    }

    private List<Contract> options(List<SeriesId> series, LocalDate day) {
        return book.histories(series).values().stream()
                .flatMap(history -> Stream.ofNullable(history.on(Moment.closeOf(day))))
                .filter(contract -> contract.strike() != null)
                .toList();
    }

    private static long onVenueOf(Contract option, List<Contract> options, LocalDate day) {
        return options.stream()
                .filter(other -> other.listing().venue() == option.listing().venue() && other.livesOn(day))
                .count();
    }

    private static Ladder ladder(Contract option) {
        return new Ladder(
                option.listing().venue(),
                option.listing().expiry(),
                Objects.requireNonNull(option.listing().putCall()));
    }

    // An O-class has the standard class's strike, and tells more by its size.
    private static Contract lower(Contract one, Contract other) {
        return Comparator.comparing(MissedNotices::strike)
                                .thenComparing(option -> option.size().shares())
                                .compare(one, other)
                        <= 0
                ? one
                : other;
    }

    /** Whether it differs in a way that rolling a position to another strike does not explain. */
    private static boolean isAdjusted(Contract old, Contract now) {
        PriceGap gap = PriceGap.between(strike(old), strike(now));
        return now.version() > old.version()
                || (!now.size().equals(old.size()) && !isRound(now.size()))
                || gap.reaches(RISE)
                || (!gap.reaches(STRIKE_STEP) && strike(old).compareTo(strike(now)) != 0);
    }

    private static boolean isRound(ContractSize size) {
        return size.shares().stripTrailingZeros().unscaledValue().equals(BigInteger.ONE);
    }

    private static BigDecimal strike(Contract option) {
        return Objects.requireNonNull(option.strike());
    }

    private static String show(Contract option) {
        return "strike " + strike(option).toPlainString() + " and size " + option.size();
    }
}
