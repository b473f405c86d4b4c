package dev.exdate.persistence.endofday;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.endofday.RunStore;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.storage.Page;
import dev.exdate.persistence.sql.Cursor;
import dev.exdate.persistence.sql.Sql;
import dev.exdate.persistence.sql.StoredJson;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Runs in PostgreSQL. A step is held by its row lock alone, so a node that dies lets go of it at once. */
@Singleton
class PostgresRuns implements RunStore {
    private final Sql sql;

    PostgresRuns(Sql sql) {
        this.sql = sql;
    }

    private record Row(long seq, Run run) {}

    @Override
    public void add(Run run) {
        sql.update(
                "insert into run (id, business_date, venue, started_by, started_at) values (?, ?, ?, ?, ?)",
                run.id(),
                run.businessDate(),
                run.venue(),
                run.started().user(),
                run.started().at());
        sql.copy(
                "run_step",
                out -> run.steps()
                        .forEach(step -> out.add(run.id())
                                .add(step.ordinal())
                                .add(step.actionId())
                                .add(step.lane())
                                .add(step.result() == null ? null : StoredJson.write(step.result()))
                                .endRow()));
    }

    @Override
    public Optional<Run> find(UUID id) {
        return runs("where id = ?", id).stream().findFirst().map(Row::run);
    }

    @Override
    public Page<Run> page(Page.Request page) {
        return Cursor.page(
                        runs(
                                "where seq < ? order by seq desc limit ?",
                                Cursor.of(page, Long.MAX_VALUE).number(0),
                                page.limit() + 1),
                        page,
                        row -> List.of(row.seq()))
                .map(Row::run);
    }

    // A step is ready when it heads its lane; the closing step, which has no action, when it heads them all.
    @Override
    public Optional<Claim> claim() {
        Optional<Claim> claim = sql.first(
                """
                with oldest as (select * from run where finished_at is null order by business_date, seq limit 1),
                heads as (select min(ordinal) as head from run_step where run_id = (select id from oldest) and result is null group by lane)
                select oldest.*, ordinal, action_id from run_step step, oldest
                where run_id = (select id from oldest) and ordinal = any(array(select head from heads)) and result is null
                and (action_id is not null or ordinal = (select min(head) from heads))
                order by ordinal limit 1 for update of step skip locked""",
                row -> new Claim(
                        row.getObject("id", UUID.class),
                        row.getObject("business_date", LocalDate.class),
                        venue(row),
                        new User(row.getString("started_by")),
                        row.getInt("ordinal"),
                        row.getObject("action_id", UUID.class)));
        // A booking only looks up keys, and planning each of its statements anew would take as long as running them.
        claim.map(Claim::actionId)
                .ifPresent(
                        action -> sql.update(
                                "select set_config('plan_cache_mode', 'force_generic_plan', true), set_config('enable_seqscan', 'off', true)"));
        return claim;
    }

    @Override
    public boolean reclaim(Claim claim) {
        return sql.first(
                        "select 1 from run_step where run_id = ? and ordinal = ? and result is null for update",
                        row -> true,
                        claim.runId(),
                        claim.ordinal())
                .isPresent();
    }

    @Override
    public void finish(Claim claim, Run.Result result, Instant at) {
        sql.update(
                "update run_step set result = ? where run_id = ? and ordinal = ?",
                StoredJson.write(result),
                claim.runId(),
                claim.ordinal());
        if (claim.actionId() == null) {
            sql.update("update run set finished_at = ? where id = ?", at, claim.runId());
        }
    }

    @Override
    public boolean anyRunning() {
        return sql.exists("select from run where finished_at is null");
    }

    // A run for a day that had not come yet was a slip or a trial, and makes no notice late.
    @Override
    public Optional<LocalDate> latestRunBefore(Venue venue, Instant time) {
        return date(
                "select business_date from run where (venue is null or venue = ?) and started_at < ? and business_date <= started_at::date + 1 order by business_date desc limit 1",
                venue,
                time);
    }

    @Override
    public Optional<LocalDate> scheduledUpTo(Venue venue) {
        return date("select up_to from schedule where venue = ?", venue);
    }

    @Override
    public void scheduleUpTo(Venue venue, LocalDate date) {
        sql.update(
                "insert into schedule values (?, ?) on conflict (venue) do update set up_to = excluded.up_to where schedule.up_to <> excluded.up_to",
                venue,
                date);
    }

    private Optional<LocalDate> date(String query, Object... arguments) {
        return sql.first(query, row -> row.getObject(1, LocalDate.class), arguments);
    }

    // One statement, so that a run's end and its steps are of one moment.
    private List<Row> runs(String which, Object... arguments) {
        return sql.list(
                """
                select run.*, (select json_agg(json_build_object('ordinal', ordinal, 'actionId', action_id, 'lane', lane, 'result', result::json) order by ordinal)
                               from run_step where run_id = run.id) as steps
                from run\s""" + which,
                row -> {
                    OffsetDateTime finished = row.getObject("finished_at", OffsetDateTime.class);
                    Stamp started = new Stamp(
                            new User(row.getString("started_by")),
                            row.getObject("started_at", OffsetDateTime.class).toInstant(),
                            null);
                    return new Row(
                            row.getLong("seq"),
                            new Run(
                                    row.getObject("id", UUID.class),
                                    row.getObject("business_date", LocalDate.class),
                                    venue(row),
                                    started,
                                    finished == null ? null : finished.toInstant(),
                                    List.of(StoredJson.read(row.getString("steps"), Run.Step[].class))));
                },
                arguments);
    }

    private static @Nullable Venue venue(ResultSet row) throws SQLException {
        String venue = row.getString("venue");
        return venue == null ? null : Venue.valueOf(venue);
    }
}
