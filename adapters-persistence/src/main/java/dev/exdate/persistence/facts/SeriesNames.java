package dev.exdate.persistence.facts;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import dev.exdate.persistence.sql.Sql;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps the tables through which series are found by their ISINs and codes. */
public final class SeriesNames {
    private SeriesNames() {}

    public static void add(Sql sql, List<Contract> contracts) {
        if (contracts.isEmpty()) {
            return;
        }
        record Market(Isin isin, Venue venue, Mic calendar) {}
        List<Object> names = new ArrayList<>();
        List<SeriesId> series = new ArrayList<>();
        Map<Market, LocalDate> markets = new HashMap<>();
        for (Contract contract : contracts) {
            Set<Isin> shares = new HashSet<>(List.of(contract.underlying()));
            Optional.ofNullable(contract.basket())
                    .ifPresent(basket -> basket.components().forEach(part -> shares.add(part.isin())));
            names.add(contract.product());
            names.addAll(shares);
            series.addAll(Collections.nCopies(shares.size() + 1, contract.seriesId()));
            Listing listing = contract.listing();
            shares.forEach(share -> markets.merge(
                    new Market(share, listing.venue(), listing.calendar()),
                    listing.expiry(),
                    (one, other) -> one.isAfter(other) ? one : other));
        }
        sql.update(
                "insert into series_name select * from unnest(?::text[], ?::text[]) on conflict do nothing",
                names,
                series);
        List<Market> keys = List.copyOf(markets.keySet());
        sql.update(
                "insert into share_market select * from unnest(?::text[], ?::text[], ?::text[], ?::date[]) order by 1, 2, 3 on conflict (isin, venue, calendar) do update set last_expiry = excluded.last_expiry where share_market.last_expiry < excluded.last_expiry",
                keys.stream().map(Market::isin).toList(),
                keys.stream().map(Market::venue).toList(),
                keys.stream().map(Market::calendar).toList(),
                keys.stream().map(markets::get).toList());
    }
}
