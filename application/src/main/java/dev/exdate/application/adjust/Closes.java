package dev.exdate.application.adjust;

import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds each event's closing price among those that the user gave. */
final class Closes {
    private final List<AdjustRequest.Keyed<AdjustRequest.Close>> given;

    /** {@code reaching} are the events that touch a position. */
    Closes(
            List<AdjustRequest.Keyed<AdjustRequest.Close>> given,
            List<Event> events,
            List<Event> reaching,
            EventScope scope,
            List<AdjustedHolding> holdings) {
        this.given = given;
        List<Contract> contracts =
                holdings.stream().map(holding -> holding.series.contract()).toList();
        for (AdjustRequest.Keyed<AdjustRequest.Close> close : given) {
            String key = close.key();
            boolean unclear = key == null
                    ? reaching.stream().map(scope::share).distinct().count() > 1
                    : events.stream()
                                    .noneMatch(event ->
                                            event.answersTo(key) || event.id().equals(key))
                            && others(contracts).noneMatch(isin -> names(key, isin));
            if (unclear) {
                throw Refusal.invalid(
                        "EVENT_NOT_NAMED",
                        key,
                        (key == null
                                        ? "The notices are for several shares, and --close does not say whose it is"
                                        : "No event is called " + Fault.shorten(key))
                                + ". Start it with the share's ISIN or a product code, as in --close \""
                                + events.get(0).keyAmong(events) + "=15.49 CHF\".");
            }
        }
    }

    /** The one for any of these events, which are on one share. */
    Optional<AdjustRequest.Close> of(List<Event> onShare) {
        List<AdjustRequest.Close> meant = given.stream()
                .filter(close -> {
                    String key = close.key();
                    return key == null
                            || onShare.stream()
                                    .anyMatch(event ->
                                            event.answersTo(key) || event.id().equals(key));
                })
                .map(AdjustRequest.Keyed::value)
                .distinct()
                .toList();
        if (meant.size() > 1) {
            throw Refusal.invalid(
                    "INCONSISTENT",
                    null,
                    "--close gives two prices for "
                            + onShare.get(0).announcement().title() + ". Keep one.");
        }
        return meant.stream().findFirst();
    }

    /** Those of the baskets that these futures deliver, and of the baskets' parts. */
    Map<Isin, Money> ofBaskets(List<Contract> contracts) {
        Map<Isin, Money> closes = new HashMap<>();
        for (Contract contract : contracts) {
            others(List.of(contract))
                    .forEach(isin -> given.stream()
                            .filter(close -> names(close.key(), isin))
                            .map(AdjustRequest.Keyed::value)
                            .forEach(close -> closes.put(
                                    isin,
                                    new Money(
                                            close.price(),
                                            Objects.requireNonNullElse(
                                                    close.currency(),
                                                    contract.listing().currency())))));
        }
        return closes;
    }

    private static Stream<Isin> others(List<Contract> contracts) {
        return contracts.stream()
                .filter(contract -> contract.basket() != null)
                .flatMap(contract -> Stream.concat(
                        Stream.of(contract.underlying()),
                        contract.deliverable().components().stream().map(Basket.Component::isin)));
    }

    private static boolean names(@Nullable String key, Isin share) {
        return share.value().equalsIgnoreCase(key) || share.symbol().equalsIgnoreCase(key);
    }
}
