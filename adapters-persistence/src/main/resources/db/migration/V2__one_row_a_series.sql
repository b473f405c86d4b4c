-- A booking writes one row for each series, with its accounts in parallel arrays: a row and its index entries cost
-- several times more than the values in them. The views give the same facts back, one row for each position.

-- Every position of a series, as found by a booking that multiplied them; a factor of 0 closed them.
create table position_snapshot (
  series_id key_text not null,
  cause_id bigint not null,
  factor bigint not null,
  accounts key_text[] not null,
  since bigint[] not null,
  longs bigint[] not null,
  shorts bigint[] not null,
  primary key (series_id, cause_id)
);

-- Only a condition on series_id keeps these two views from unpacking every snapshot, and a join is no such condition.
-- For the series of another table, use the functions below.
create view position_change as
  select * from position_journal
  union all
  select series_id, p.account, cause_id, p.since, p.longs, p.shorts, p.longs * nullif(factor, 0), p.shorts * nullif(factor, 0)
  from position_snapshot s, unnest(accounts, s.since, s.longs, s.shorts) p(account, since, longs, shorts);

create or replace view position_version as
  select series_id, account, longs, shorts, since, null::bigint as until from position
  union all
  select series_id, account, long_before, short_before, since, cause_id from position_change where since is not null;

-- "offset 0" keeps the planner from turning the condition back into a join.
create function positions_changed(series text, cause bigint) returns setof position_change language sql stable as $$
  select * from position_change where series_id = series and cause_id = cause offset 0
$$;

create function positions_after(series text, cause bigint) returns setof position_version language sql stable as $$
  select * from position_version where series_id = series and since <= cause and (until is null or until > cause) offset 0
$$;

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
alter table position_snapshot alter accounts set storage external, alter since set storage external,
  alter longs set storage external, alter shorts set storage external;
alter table cash_posting alter accounts set storage external, alter nets set storage external,
  alter amounts set storage external, alter roundings set storage external;

insert into cash_posting
select cause_id, series_id, kind, currency, value_date, array_agg(account), array_agg(net), array_agg(amount), array_agg(rounding)
from cash group by cause_id, series_id, kind, currency, value_date;
create index on cash_posting using gin (accounts);
drop table cash;

create view cash as
  select cause_id, series_id, account, kind, net, amount, currency, rounding, value_date
  from cash_posting, unnest(accounts, nets, amounts, roundings) entry(account, net, amount, rounding);

create trigger append_only before update or delete or truncate on position_snapshot
for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on cash_posting
for each statement execute function refuse_change();
