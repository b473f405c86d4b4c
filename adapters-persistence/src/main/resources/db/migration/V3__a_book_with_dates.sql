-- The book of a day is derived from dated facts and bookings. The tables that held one present book go.

-- A node of the earlier version that is still running must not write between the copies and the drops.
lock table cause, contract, position, book_order, contract_journal, position_journal, standing_booking;

alter table cause disable trigger append_only;
alter table contract_journal disable trigger append_only;

-- "follows" is the booking of which a cause is a further entry. A "whole" file is a snapshot. What is "in arrival order"
-- counts after all that came before it, whatever their dates: a file without a date, and all that was written so far.
alter table cause
  add follows bigint references cause,
  add subject text,
  add source key_text not null default '',
  add file_name text,
  add dated boolean not null default false,
  add whole boolean not null default false,
  add in_arrival_order boolean not null default true;
alter table cause alter in_arrival_order set default false;
update cause set follows = reverses where reverses is not null;
update cause set subject = upper(split_part(reason, ' ', 3)), dated = reason like '% as of %' where kind = 'IMPORT';
create index on cause (follows) where follows is not null;
create index on cause (subject, effective_date) where subject is not null;

-- Contracts. An import's row is a fact, which may leave some columns unstated. An entry's row has the series before and
-- after; a later entry of the same booking replaces or withdraws it.

alter table contract_journal
  add withdrawn boolean not null default false,
  add unstated text,
  add line bigint,
  add before_product key_text,
  add before_isin key_text,
  add before_strike numeric,
  add before_version integer,
  add before_size numeric,
  add before_status text,
  add before_reference_price numeric,
  add before_basket text;

update contract_journal j
set withdrawn = cause.kind = 'REVERSAL',
    (before_product, before_isin, before_strike, before_version, before_size, before_status, before_reference_price, before_basket) = (
      select product, underlying_isin, strike, version, contract_size, status, reference_price, basket
      from (select * from contract_journal b where b.series_id = j.series_id and b.cause_id < j.cause_id
            order by b.cause_id desc limit 1) previous
      where not removed)
from cause where cause.id = j.cause_id and cause.kind <> 'IMPORT';
create index on contract_journal (twin_of) where twin_of is not null;

-- Every ISIN and product code that a series has had.
alter table former_name rename to series_name;
insert into series_name
select distinct name, series_id
from contract_journal, unnest(array[product, underlying_isin]::text[] || string_to_array(basket, ' ')) name
where name in (product, underlying_isin) or name ~ '^[A-Z]{2}[A-Z0-9]{10}$'
on conflict do nothing;

-- The home markets that a share's series have named, which spares reading them all for the last cum day.
create table share_market (
  isin key_text not null,
  venue text not null,
  calendar text not null,
  last_expiry date not null,
  primary key (isin, venue, calendar)
);
insert into share_market
select name, venue, calendar, max(expiry) from series_name join contract_journal using (series_id)
where name ~ '^[A-Z]{2}[A-Z0-9]{10}$' group by 1, 2, 3;

create table series_alias (
  alias key_text primary key,
  series_id key_text not null
);

-- An id that a firm builds from a strike names another series once a booking has moved the strikes.
create table reused_id (
  id key_text not null,
  since date not null,
  series_id key_text not null,
  primary key (id, since)
);

-- The series that a dated file lists, whether or not it changes them.
create table listed_series (
  cause_id bigint not null,
  isin key_text not null,
  series_ids key_text[] not null,
  primary key (cause_id, isin)
);

-- Positions. A row has one source's facts about one series for a stretch of days, a line each:
-- account, day (from 1970), cause (negative if its file had no date), long, short (both -1 if absent), line.
-- Pages are left half empty, so that a row which takes a day's changes stays on its page and costs no index a write.
create table position_period (
  series_id key_text not null,
  until date not null,
  source key_text not null,
  since date not null,
  empty_from date,
  facts text not null,
  primary key (series_id, until, source, since)
) with (fillfactor = 45);

create view position_fact as
  select distinct series_id, source, cells[1]::key_text as account, date '1970-01-01' + cells[2]::integer as day,
         abs(cells[3]::bigint) as cause_id, cells[3]::bigint > 0 as dated,
         nullif(cells[4]::bigint, -1) as longs, nullif(cells[5]::bigint, -1) as shorts, nullif(cells[6]::bigint, 0) as line
  from position_period, string_to_table(rtrim(facts, E'\n'), E'\n') fact, string_to_array(fact, E'\t') cells;

-- What the standing bookings do to quantities.
create table position_step (
  series_id key_text not null,
  booking bigint not null,
  effective_date date not null,
  factor bigint not null,
  twin_of key_text,
  primary key (series_id, booking)
);

insert into position_step
select series_id, cause_id, effective_date, position_factor, twin_of from contract_journal join standing_booking using (cause_id)
where position_factor <> 1 or twin_of is not null;

-- So far the last file to arrive counted. One that was older than an earlier one, or that a booking of its own day or
-- before was applied to, therefore goes on as a file without a date.
create temporary table earlier_fact on commit drop as
with file as (
  select id, coalesce(effective_date, '1900-01-01') as day,
         dated and effective_date >= coalesce(max(effective_date) filter (where dated) over (partition by subject order by id), effective_date) as dated
  from cause where kind in ('IMPORT', 'REVERSAL'))
select series_id, account, day, id as cause_id, longs, shorts,
       dated and not exists (select from position_step s where s.series_id = told.series_id and booking > id and effective_date <= day) as dated
from (select series_id, account, since, longs, shorts from position_version
      union all
      select series_id, account, cause_id, -1, -1 from position_journal where long_after is null) told
join file on id = since;

-- The last dated file confirmed what it did not change.
insert into earlier_fact
select series_id, account, as_of, since, longs, shorts, true
from position join series_as_of using (series_id) join cause on id = since
where series_as_of.kind = 'POSITIONS' and as_of > coalesce(effective_date, '1900-01-01')
  and not exists (select from position_step s where s.series_id = position.series_id and booking >= since);

insert into position_period
select series_id, '9999-01-02', '', '1900-01-01',
       case when not exists (select from position p where p.series_id = earlier_fact.series_id)
             and not exists (select from position_step s where s.series_id = earlier_fact.series_id) then max(day) end,
       string_agg(concat_ws(E'\t', account, day - date '1970-01-01', case when dated then cause_id else -cause_id end, longs, shorts, 0) || E'\n',
                  '' order by account, day, cause_id)
from earlier_fact group by series_id order by series_id;

-- The series in which an account has had a position. Each file adds those that are new to it.
create table account_series (
  account key_text not null,
  series_ids key_text[] not null
);
insert into account_series select account, array_agg(distinct series_id) from earlier_fact group by account;
create index on account_series (account);

create function series_of(holder text) returns setof key_text language sql stable as $$
  with own as (select distinct unnest(series_ids) as series_id from account_series where account = holder)
  select series_id from own
  union
  select series_id from contract_journal where twin_of = any(array(select series_id from own))
$$;

-- The last cum day's positions to which an entry was applied, for a run of series. A line "=" names a series, "+" is an
-- account with its long and short, and "-" is the same as the booking had it before this entry.
create table applied_position (
  cause_id bigint not null,
  first_series key_text not null,
  last_series key_text not null,
  positions text not null,
  primary key (cause_id, first_series)
);
alter table applied_position alter positions set storage external;

create temporary table earlier_applied on commit drop as
select j.cause_id, j.series_id, p.*
from contract_journal j join cause on id = j.cause_id, lateral (
  select account, long_before as longs, short_before as shorts from positions_changed(j.series_id, j.cause_id) where long_before is not null
  union all
  select account, longs, shorts from positions_after(j.series_id, j.cause_id) where since < j.cause_id and j.position_factor = 1) p
where twin_of is null and cause.kind in ('BOOKING', 'RETIREMENT');

insert into applied_position
select cause.id, series_id, series_id, '=' || series_id || E'\n' || string_agg(
         '+' || held || case when reverses is null then '' else '-' || held end, '' order by account)
from earlier_applied join cause on coalesce(reverses, id) = cause_id, concat(account, E'\t', longs, E'\t', shorts, E'\n') held
group by cause.id, series_id;

-- Bookings. "watch" is JSON: the warnings since it was made, and a correction that waits.

alter table standing_booking add position_count bigint not null default 0, add watch text;
update standing_booking b set position_count = counted.positions
from (select j.cause_id, count(*) as positions
      from contract_journal j join earlier_applied a on a.cause_id = j.cause_id and a.series_id = coalesce(twin_of, j.series_id)
      where twin_of is null or longs + shorts > 0 group by j.cause_id) counted
where counted.cause_id = b.cause_id;
create index on standing_booking (effective_date);
create index on standing_booking (cause_id) where watch is not null;

-- The ex day's prices on which a margin was booked.
create table margin_price (
  series_id key_text not null,
  effective_date date not null,
  price numeric not null,
  primary key (series_id, effective_date)
);
insert into margin_price
select distinct series_id, date, price from standing_booking join contract_journal using (cause_id) join settlement using (series_id)
where reprices and not margin_due and date = effective_date and price is not null and reference_price is not null;

-- The entries whose instructions have yet to go to the outbox folder.
create table undelivered (
  cause_id bigint primary key
);

-- Orders. A file without a date takes the day of the latest file before it.

create table order_fact (
  like book_order,
  day date not null,
  cause_id bigint not null,
  dated boolean not null,
  line bigint,
  primary key (order_id, day, cause_id)
);
alter table order_fact alter status drop not null;
create index on order_fact (series_id, day);
insert into order_fact select *, '1900-01-01', (select coalesce(max(id), 0) from cause), false from book_order;

-- An order that a booking cancelled stays so, until a file from after the booking says that it is open.
create function orders_at(last_day date, before_cause bigint) returns setof order_journal language sql stable as $$
  select f.cause_id, f.order_id, account, series_id, side, quantity, limit_price,
         case when exists (
                select from order_journal j join cause on id = j.cause_id
                where j.order_id = f.order_id and not coalesce(stated.status = 'OPEN' and
                  case when stated.dated then stated.day >= effective_date else stated.cause_id >= j.cause_id end, false))
              then 'CANCELLED' else coalesce(stated.status, 'OPEN') end
  from order_fact f
  left join lateral (
    select status, dated, day, cause_id from order_fact s
    where s.order_id = f.order_id and status is not null and (s.day, s.cause_id) <= (f.day, f.cause_id)
    order by day desc, cause_id desc limit 1) stated on true
  where case when f.dated then f.day <= last_day else f.cause_id < before_cause end
    and f.day >= (select coalesce(max(effective_date), '1900-01-01') from cause where subject = 'ORDERS' and whole
                  and case when dated then effective_date <= last_day else id < before_cause end)
    and not exists (select from cause where subject = 'ORDERS' and whole and effective_date = f.day and id > f.cause_id
                    and (dated or id < before_cause))
    and not exists (select from order_fact later
                    where later.order_id = f.order_id and (later.day, later.cause_id) > (f.day, f.cause_id)
                    and case when later.dated then later.day <= last_day else later.cause_id < before_cause end)
$$;

-- Prices. Each names its file and line, and one that is corrected moves to "replaced_price".

alter table settlement add cause_id bigint, add line bigint;
alter table share_close add cause_id bigint, add line bigint;
alter table dividend add cause_id bigint, add line bigint;

create table replaced_price (
  kind text not null,
  fact jsonb not null,
  replaced_by bigint not null
);

-- Cash. A booking writes the texts of the arrays, and only a reader pays for parsing them.

drop view cash;
alter table cash_posting alter accounts type text, alter nets type text, alter amounts type text, alter roundings type text;
alter table cash_posting alter accounts set storage external, alter nets set storage external,
  alter amounts set storage external, alter roundings set storage external;
create view cash as
  select cause_id, series_id, account, kind, net, amount, currency, rounding, value_date
  from cash_posting, unnest(accounts::key_text[], nets::bigint[], amounts::numeric[], roundings::numeric[]) entry(account, net, amount, rounding);

-- Events. A long one's data is "packed" by zlib, which takes a fraction of the time of PostgreSQL's own compression.

alter table event alter data drop not null, add packed bytea;
alter table event alter packed set storage external;

-- Statistics from after the first import would have the planner take any one cause for the whole journal.
alter table contract_journal alter cause_id set (n_distinct = 1000);

drop function positions_changed, positions_after;
drop view position_version, position_span, multiplication;
drop aggregate total_factor(bigint);
drop function capped_product;
drop table position, position_journal, contract, book_order;

alter table cause enable trigger append_only;
alter table contract_journal enable trigger append_only;

do $$
declare
  kept text;
begin
  foreach kept in array array['applied_position', 'replaced_price'] loop
    execute format('create trigger append_only before update or delete or truncate on %I
                    for each statement execute function refuse_change()', kept);
  end loop;
end $$;

-- The usual compression takes longer than writing the facts. A server that was built without LZ4 keeps it.
do $$
begin
  execute 'alter table position_period alter facts set compression lz4';
exception when feature_not_supported then
  null;
end $$;
