package dev.exdate.persistence.load;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.facts.SeriesReader;
import dev.exdate.persistence.journal.Causes;
import dev.exdate.persistence.sql.Sql;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Removes the series that a snapshot of contracts lacks. */
record UnlistedSeries(
        Sql sql, SeriesReader reader, Tally tally, Causes.File file, ContractIntake intake, UndatedFiles undated) {
    void removeAllBut(Set<SeriesId> listed) {
        PositionReader positions = new PositionReader(sql);
        for (List<SeriesId> ids = reader.idsAfter("", PositionReader.BATCH);
                !ids.isEmpty();
                ids = reader.idsAfter(ids.get(ids.size() - 1).value(), PositionReader.BATCH)) {
            Map<SeriesId, SeriesHistory> lacking = reader.histories(
                    ids.stream().filter(id -> !listed.contains(id)).toList());
            Set<SeriesId> inUse = new HashSet<>(sql.list(
                    "select series_id from orders_at(?, ?) where series_id = any(?) and status = 'OPEN'",
                    BookRows::series,
                    intake.moment().day(),
                    Long.MAX_VALUE,
                    lacking.keySet()));
            positions.each(lacking.keySet(), intake.moment(), (id, held) -> {
                if (!held.isEmpty()) {
                    inUse.add(id);
                }
            });
            lacking.forEach((id, history) -> Optional.ofNullable(history.on(intake.moment()))
                    .ifPresent(known -> remove(history, known, inUse.contains(id))));
        }
    }

    private void remove(SeriesHistory history, Contract known, boolean inUse) {
        String lacks = "The file lacks " + Fault.shorten(history.id().value());
        if (file.day() == null) {
            undated.checkContract(history, known, null, 0);
        }
        if (inUse && file.day() == null) {
            tally.refuse(
                    "SERIES_IN_USE",
                    "series_id",
                    0,
                    history.id(),
                    lacks + ", which still has positions or open orders. Add it, or replace those first.");
        } else if (inUse) {
            tally.warn(lacks + ", which still has positions or open orders on that day, and so stays in the book.");
        } else if (history.records().stream()
                .noneMatch(record -> record.origin().isFact())) {
            tally.warn(lacks + ", which a booking made. It stays in the book.");
        } else {
            tally.removed++;
            intake.remove(history, known);
        }
    }
}
