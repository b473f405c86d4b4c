package dev.exdate.persistence.journal;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The one way in which contracts change: by taking the values that a cause has put in their journal. */
public final class ContractWrites {
    private static final String COLUMNS = BookRows.CONTRACT;
    private static final String BUT_ID = COLUMNS.substring(COLUMNS.indexOf(' ') + 1);

    private ContractWrites() {}

    public static void apply(Sql sql, long cause) {
        sql.update("""
                insert into former_name
                select name, series_id from contract_journal j join contract c using (series_id),
                  lateral (values (c.product, j.product), (c.underlying_isin, j.underlying_isin)) names(name, now)
                where cause_id = ? and name <> now on conflict do nothing""", cause);
        sql.update(
                "with gone as (delete from contract c using contract_journal j where cause_id = ? and removed and j.series_id = c.series_id returning c.series_id) delete from book_order where series_id in (select series_id from gone)",
                cause);
        sql.update(
                "insert into contract select " + COLUMNS
                        + " from contract_journal where cause_id = ? and not removed on conflict (series_id) do update set ("
                        + BUT_ID + ") = (" + BookRows.of("excluded", BUT_ID) + ")",
                cause);
    }

    /** For a plan, which removes nothing and whose new series must be new. Only the steps that it needs are run. */
    static void apply(Sql sql, long cause, List<SeriesChange> changes) {
        List<SeriesChange> existing =
                changes.stream().filter(change -> change.before() != null).toList();
        List<SeriesId> renamed = new ArrayList<>();
        List<Object> names = new ArrayList<>();
        for (SeriesChange change : existing) {
            Contract before = requireNonNull(change.before());
            Stream.of(before.product(), before.underlying())
                    .filter(name -> !name.equals(change.after().product())
                            && !name.equals(change.after().underlying()))
                    .forEach(name -> {
                        names.add(name);
                        renamed.add(before.seriesId());
                    });
        }
        if (!names.isEmpty()) {
            sql.update(
                    "insert into former_name select * from unnest(?::text[], ?::text[]) on conflict do nothing",
                    names,
                    renamed);
        }
        String figures = "product, underlying_isin, strike, version, contract_size, status, reference_price, basket";
        sql.update(
                "update contract c set (" + figures + ") = (" + BookRows.of("j", figures)
                        + ") from contract_journal j where cause_id = ? and twin_of is null and j.series_id = c.series_id",
                cause);
        if (existing.size() < changes.size()) {
            sql.update(
                    "insert into contract select " + COLUMNS
                            + " from contract_journal where cause_id = ? and twin_of is not null",
                    cause);
        }
    }
}
