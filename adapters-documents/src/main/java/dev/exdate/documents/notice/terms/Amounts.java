package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Close;
import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Hands out the prose's amounts by role, and remembers which were asked for. */
final class Amounts {
    private final Facts facts;
    private final Draft draft;
    private final Set<AmountRole> taken = EnumSet.noneOf(AmountRole.class);

    Amounts(Facts facts, Draft draft) {
        this.facts = facts;
        this.draft = draft;
    }

    boolean has(AmountRole role) {
        return facts.amounts.containsKey(role);
    }

    /** The amount of the first of these roles that is stated, cited as the terms' field. */
    Optional<Money> take(String field, AmountRole... roles) {
        Optional<AmountRole> role = Stream.of(roles).filter(this::has).findFirst();
        role.ifPresent(found -> draft.cite("terms." + field, stated(found).get(0)));
        return role.flatMap(this::use);
    }

    /** The amount of a role that is checked against the terms but is not one of them. */
    Optional<Money> use(AmountRole role) {
        taken.add(role);
        List<Passage> stated = stated(role);
        Optional<Money> first = stated.stream().findFirst().flatMap(this::money);
        for (Passage again : stated) {
            draft.use(again);
            Optional<Money> other = money(again);
            if (other.isEmpty()) {
                draft.findings.block(
                        ReadingCode.TERMS_NOT_UNDERSTOOD,
                        "terms",
                        "The currency of " + again.quoted() + " is not clear. Enter the terms.");
            } else if (first.isPresent() && !other.get().sameAs(first.get())) {
                draft.findings.inconsistent(
                        "terms",
                        stated.get(0).quoted() + " and " + again.quoted()
                                + " are given for the same thing. Enter the terms.");
            }
        }
        return first;
    }

    List<Passage> stated(AmountRole role) {
        return facts.amounts.getOrDefault(role, List.of());
    }

    List<Passage> unused() {
        return facts.amounts.keySet().stream()
                .filter(role -> !taken.contains(role))
                .flatMap(role -> stated(role).stream())
                .toList();
    }

    /** The document's currency, if it names just one. */
    Optional<Currency> onlyCurrency() {
        List<Currency> named = Stream.concat(
                        facts.amounts.values().stream().flatMap(List::stream),
                        draft.closes.stream().map(Close::amount))
                .limit(50)
                .flatMap(amount -> Values.currency(amount).stream())
                .distinct()
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    Optional<Money> money(Passage amount) {
        return Values.currency(amount).or(this::onlyCurrency).map(unit -> new Money(Values.number(amount), unit));
    }
}
