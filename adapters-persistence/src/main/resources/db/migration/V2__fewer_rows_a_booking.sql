-- A booking that multiplies positions writes no journal row for them and leaves their "since": the factor in the
-- series' journal says all. So a span of a position's life is stored with the quantities at its end, and those at an
-- earlier cause are found by dividing by the factors in between.
alter view position_version rename to position_span;

create view multiplication as
  select series_id, cause_id, position_factor as factor from contract_journal where position_factor > 1;

-- Only a flat position can have been multiplied past the range of a bigint, and any divisor serves for that.
create function capped_product(bigint, bigint) returns bigint language sql immutable strict
  return least($1::numeric * $2, 9223372036854775807);
create aggregate total_factor(bigint) (sfunc = capped_product, stype = bigint, initcond = '1');

-- Each span, cut at its multiplications.
create view position_version as
  select series_id, account, longs / later.factor as longs, shorts / later.factor as shorts, since, coalesce(next, until) as until
  from (select * from position_span
        union all
        select series_id, account, longs, shorts, cause_id, until from position_span join multiplication using (series_id)
        where cause_id > since and (until is null or cause_id < until)) part,
  lateral (select total_factor(factor) as factor, min(cause_id) as next from multiplication m
           where m.series_id = part.series_id and cause_id > since and (until is null or cause_id < until)) later;

-- The spans of a series that hold a cause, with the quantities that it left.
create function positions_after(series text, cause bigint) returns setof position_span language sql stable as $$
  select series_id, account, longs / factor, shorts / factor, since, null
  from (select total_factor(factor) as factor from multiplication where series_id = series and cause_id > cause) later, position
  where series_id = series and since <= cause
  union all
  select series_id, account, long_before / factor, short_before / factor, since, j.cause_id
  from position_journal j, lateral (
    select total_factor(factor) as factor from multiplication m
    where m.series_id = series and m.cause_id > cause and m.cause_id < j.cause_id) later
  where series_id = series and since <= cause and j.cause_id > cause
$$;

-- A cause's journal rows for a series, stored or derived.
create function positions_changed(series text, cause bigint) returns setof position_journal language sql stable as $$
  select * from position_journal where series_id = series and cause_id = cause
  union all
  select p.series_id, account, cause_id, since, longs / factor, shorts / factor, longs, shorts
  from multiplication m, lateral (select * from positions_after(m.series_id, m.cause_id) offset 0) p
  where m.series_id = series and cause_id = cause and since < cause
$$;

-- Cash is one row for each series, with its accounts in parallel arrays: a row and its index entries cost several times
-- more than the values in them. The view gives one row for each position.
create table cash_posting (
  cause_id bigint not null,
  series_id key_text not null,
  kind key_text not null,
  currency text not null,
  value_date date not null,
  accounts key_text[] not null,
  nets bigint[] not null,
  amounts numeric[] not null,
  roundings numeric[],
  primary key (cause_id, series_id, kind)
);

-- Compressing a long array would take longer than writing it.
alter table cash_posting alter accounts set storage external, alter nets set storage external,
  alter amounts set storage external, alter roundings set storage external;

-- A node of the earlier version that is still running must not add cash between the copy and the drop.
lock table cash;
insert into cash_posting
select cause_id, series_id, kind, currency, value_date, array_agg(account), array_agg(net), array_agg(amount), array_agg(rounding)
from cash group by cause_id, series_id, kind, currency, value_date;
drop table cash;

-- An account's cash is found through the series that it holds or once held, which spares an index entry for each payment.
create index on cash_posting (series_id);
create index on position_journal (account) where long_after is null;

create view cash as
  select cause_id, series_id, account, kind, net, amount, currency, rounding, value_date
  from cash_posting, unnest(accounts, nets, amounts, roundings) entry(account, net, amount, rounding);

create trigger append_only before update or delete or truncate on cash_posting
for each statement execute function refuse_change();
