package dev.exdate.application.statement;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Expiry;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Makes series of a statement's contracts, with flags, second files, the notice and defaults for what it lacks. */
public final class ReportedBook {
    private final Function<ReportedContract, Placement> placement;
    private final GivenValues givenValues;
    private final Defaults defaults;
    private final RowFaults faults = new RowFaults();

    private record Named(Placement place, SeriesKey key, List<ReportedContract> spellings) {}

    public ReportedBook(Function<ReportedContract, Placement> placement, GivenValues givenValues, Defaults defaults) {
        this.placement = placement;
        this.givenValues = givenValues;
        this.defaults = defaults;
    }

    public List<HeldSeries> series(Collection<ReportedContract> contracts) {
        Map<SeriesId, Named> byKey = new LinkedHashMap<>();
        for (ReportedContract spelled : contracts) {
            Placement place = placement.apply(spelled);
            ReportedContract contract = givenValues.dated(spelled, place.venue());
            ContractName name = contract.name();
            Expiry expiry = requireNonNull(name.expiry());
            Optional<LocalDate> day = expiry.on(place.venue());
            if (expiry.day() == null && day.isPresent()) {
                defaults.note(
                        contract.product(),
                        "The expiry of %s is a month, and is taken as its third Friday.",
                        "a date in the expiry column");
            }
            SeriesKey key = new SeriesKey(
                    place.venue(),
                    contract.product(),
                    day.orElse(expiry.month().atEndOfMonth()),
                    name.putCall(),
                    name.strike(),
                    contract.facts().get(Fact.VERSION));
            byKey.computeIfAbsent(key.asId(), id -> new Named(place, key, new ArrayList<>()))
                    .spellings()
                    .add(contract);
        }
        List<HeldSeries> series = new ArrayList<>();
        for (Named named : byKey.values()) {
            try {
                series.addAll(bySize(named));
            } catch (Refusal refusal) {
                faults.add(
                        refusal.faults().get(0).onLine(named.spellings().get(0).line()));
            }
        }
        List<Fault> found = faults.list();
        if (!found.isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "The statement was not taken: " + found.get(0).describe(),
                    found);
        }
        return series;
    }

    // A file without versions tells an adjusted series from a standard one only by its size.
    private List<HeldSeries> bySize(Named named) {
        Map<ContractSize, List<ReportedContract>> sizes = new LinkedHashMap<>();
        named.spellings()
                .forEach(contract -> Optional.ofNullable(contract.facts().get(Fact.SIZE))
                        .ifPresent(size -> sizes.computeIfAbsent(size, same -> new ArrayList<>())
                                .add(contract)));
        if (sizes.size() < 2) {
            return List.of(series(named, named.key().asId()));
        }
        if (named.spellings().stream().anyMatch(contract -> contract.facts().get(Fact.SIZE) == null)) {
            throw Refusal.field(
                    "contract_size",
                    "REQUIRED",
                    "Rows give this contract the sizes " + Wording.some(sizes.keySet())
                            + ", and one gives none. Fill it in.");
        }
        defaults.note(
                named.key().product(),
                "Rows of %s that differ only in their size are taken as different series.",
                "the same size on each row");
        return sizes.entrySet().stream()
                .map(size -> series(
                        new Named(named.place(), named.key(), size.getValue()),
                        new SeriesId(named.key().asId() + "-S"
                                + size.getKey().shares().stripTrailingZeros().toPlainString())))
                .toList();
    }

    private HeldSeries series(Named named, SeriesId id) {
        return new ReportedSeries(named.place(), named.key(), named.spellings(), givenValues, defaults).named(id);
    }
}
