package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.terms.TermsType;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides which type of terms an announcement has, and which of the events that it names that type explains. */
final class Classifier {
    private static final Phrase OFFER = Phrase.of("offer|bid\\b|\\p{L}{0,12}angebot|compensation");
    private static final Phrase PACKAGE = Phrase.of("basket|package|paket");
    private static final Phrase RATIO_METHOD = Phrase.of("(?:ratio|{factor})[- ]?method");
    private static final Phrase INTRINSIC_VALUE = Phrase.of("intrinsic value|inneren? wert");
    private static final Phrase FAIR_VALUE = Phrase.of("fair[- ]value|fairen wert");

    private final EventText announcement;
    private final Facts facts;
    private final Map<Event, Passage> headed;
    private final Map<Event, Passage> named = new LinkedHashMap<>();

    Classifier(EventText announcement, Facts facts) {
        this.announcement = announcement;
        this.facts = facts;
        headed = Event.namedIn(announcement.heading());
        named.putAll(facts.events);
        headed.forEach(named::putIfAbsent);
    }

    /** Whether the latest step of a takeover is the move to the shares that have been tendered. */
    boolean movesToTenderedShares(Draft draft) {
        return has(Event.TAKEOVER)
                && draft.ratio.isEmpty()
                && Takeovers.latestStep(announcement).equals(Optional.of(Takeovers.Step.TENDERED));
    }

    /** The price of a close-out that the document tells as decided. Whatever else it names is then history. */
    Optional<Passage> closesOut(Draft draft) {
        return Takeovers.basis(announcement).filter(price -> draft.ratio.isEmpty() && !movesToTenderedShares(draft));
    }

    Optional<TermsType> type(Draft draft) {
        boolean ratioPrinted = !draft.ratio.isEmpty();
        if (movesToTenderedShares(draft)) {
            return Optional.of(TermsType.REDESIGNATION);
        }
        boolean counted = !facts.shares.isEmpty();
        if (closesOut(draft).isPresent()) {
            return Optional.of(TermsType.CASH_OFFER);
        }
        if (announcement.mentions(INTRINSIC_VALUE)
                && !announcement.mentions(FAIR_VALUE)
                && (has(Event.DELISTING) || has(Event.INSOLVENCY) || has(Event.TAKEOVER))) {
            return Optional.of(TermsType.DELISTING);
        }
        if (named.keySet().equals(Set.of(Event.SIZE_CHANGE))) {
            return Optional.of(TermsType.SIZE_CHANGE);
        }
        if (has(Event.REDESIGNATION) && !facts.hasFigures() && onlyRedesignates()) {
            return Optional.of(TermsType.REDESIGNATION);
        }
        if (has(Event.RIGHTS) || (counted && facts.amounts.containsKey(AmountRole.SUBSCRIPTION))) {
            return Optional.of(TermsType.RIGHTS_ISSUE);
        }
        if (has(Event.SPIN_OFF) || (has(Event.DISTRIBUTION) && !has(Event.BONUS) && !has(Event.SPLIT))) {
            boolean byRatio = ratioPrinted || announcement.mentions(RATIO_METHOD) || !has(Event.SPIN_OFF);
            return Optional.of(
                    byRatio && !announcement.mentions(PACKAGE) ? TermsType.SHARE_DISTRIBUTION : TermsType.SPIN_OFF);
        }
        // Whatever it is called, a gift of shares that have a close of their own is a distribution.
        if (counted
                && ratioPrinted
                && draft.closes.size() > 1
                && (has(Event.CASH) || has(Event.BONUS))
                && !has(Event.TAKEOVER)
                && !has(Event.CONSOLIDATION)) {
            return Optional.of(TermsType.SHARE_DISTRIBUTION);
        }
        if (has(Event.CONSOLIDATION)) {
            return Optional.of(has(Event.CASH) ? TermsType.CASH_AND_CONSOLIDATION : TermsType.SPLIT);
        }
        for (Event event : named.keySet()) {
            if (event == Event.SPLIT || event == Event.BONUS) {
                return Optional.of(event == Event.SPLIT ? TermsType.SPLIT : TermsType.BONUS_ISSUE);
            }
        }
        if ((has(Event.CASH) || facts.amounts.containsKey(AmountRole.SPECIAL)) && !(has(Event.TAKEOVER) && counted)) {
            return Optional.of(TermsType.SPECIAL_DIVIDEND);
        }
        if (has(Event.TAKEOVER) || announcement.mentions(FAIR_VALUE)) {
            return Optional.of(counted && !terminates() ? TermsType.SHARE_OFFER : TermsType.CASH_OFFER);
        }
        return Optional.empty();
    }

    /** Whether the contracts are closed although nobody bids for the share. */
    boolean terminates() {
        return !has(Event.TAKEOVER) && !announcement.mentions(OFFER);
    }

    /** The event by whose kind share counts are read. */
    Event counting(TermsType type) {
        return switch (type) {
            case SPLIT, CASH_AND_CONSOLIDATION -> has(Event.CONSOLIDATION) ? Event.CONSOLIDATION : Event.SPLIT;
            case BONUS_ISSUE -> Event.BONUS;
            case RIGHTS_ISSUE -> Event.RIGHTS;
            default -> Event.TAKEOVER;
        };
    }

    /** The first mention of an event, or of a method, for which terms of this type do not account. */
    Optional<Passage> secondEvent(TermsType type, boolean countsConfirmed, boolean allConfirmed) {
        Set<Event> explained = switch (type) {
            case SPECIAL_DIVIDEND -> EnumSet.of(Event.CASH);
            case SPLIT, BONUS_ISSUE -> splitOrBonus(type, countsConfirmed);
            case RIGHTS_ISSUE -> EnumSet.of(Event.RIGHTS);
            case CASH_AND_CONSOLIDATION -> EnumSet.of(Event.CASH, Event.CONSOLIDATION);
            case SHARE_DISTRIBUTION -> EnumSet.of(Event.DISTRIBUTION, Event.SPIN_OFF, Event.CASH, Event.BONUS);
            case SPIN_OFF -> EnumSet.of(Event.DISTRIBUTION, Event.SPIN_OFF);
            case CASH_OFFER ->
                Takeovers.basis(announcement).isPresent()
                        ? EnumSet.allOf(Event.class)
                        : EnumSet.of(Event.TAKEOVER, Event.DELISTING);
            case SHARE_OFFER, REDESIGNATION -> EnumSet.of(Event.TAKEOVER, Event.DELISTING);
            // Whatever led to it, the contracts end.
            case DELISTING -> EnumSet.allOf(Event.class);
            default -> EnumSet.of(Event.SIZE_CHANGE);
        };
        explained.add(Event.REDESIGNATION);
        explained.add(Event.SIZE_CHANGE);
        if (allConfirmed) {
            // An event without figures that only the prose names is background. A basket would not show in the ratio.
            named.keySet().stream()
                    .filter(event -> event != Event.SPIN_OFF && !headed.containsKey(event))
                    .forEach(explained::add);
        }
        return named.entrySet().stream()
                .filter(event -> !explained.contains(event.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> otherMethod(type));
    }

    Optional<Passage> alsoChangesSize(TermsType type) {
        return Optional.ofNullable(named.get(Event.SIZE_CHANGE)).filter(words -> type != TermsType.SIZE_CHANGE);
    }

    /** Where the event is first named, as evidence for the terms as a whole. */
    Optional<Passage> mention() {
        return named.values().stream().findFirst();
    }

    private Optional<Passage> otherMethod(TermsType type) {
        Passage procedure = announcement.procedure();
        Optional<Hit> fairValue = type == TermsType.SHARE_OFFER && !announcement.mentions(RATIO_METHOD)
                ? procedure.find(FAIR_VALUE).or(() -> announcement.findInProse(FAIR_VALUE))
                : Optional.empty();
        boolean mayBePackaged = type == TermsType.SPIN_OFF || type == TermsType.REDESIGNATION;
        return fairValue
                .or(() -> mayBePackaged ? Optional.empty() : procedure.find(PACKAGE))
                .map(Hit::all);
    }

    /** One event goes by both names, but only counts that agree show that there are not two. */
    private Set<Event> splitOrBonus(TermsType type, boolean countsConfirmed) {
        if (has(Event.CONSOLIDATION)) {
            boolean bothInProse = facts.events.containsKey(Event.SPLIT) && !countsConfirmed;
            return bothInProse ? EnumSet.of(Event.CONSOLIDATION) : EnumSet.of(Event.CONSOLIDATION, Event.SPLIT);
        }
        Event own = type == TermsType.SPLIT ? Event.SPLIT : Event.BONUS;
        return countsConfirmed ? EnumSet.of(Event.SPLIT, Event.BONUS, Event.DISTRIBUTION) : EnumSet.of(own);
    }

    /** A takeover may be the reason for a new ISIN, if the heading does not announce it as the event. */
    private boolean onlyRedesignates() {
        return named.size() == 1 || headed.keySet().equals(Set.of(Event.REDESIGNATION));
    }

    private boolean has(Event event) {
        return named.containsKey(event);
    }
}
