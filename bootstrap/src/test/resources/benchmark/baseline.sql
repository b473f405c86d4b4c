-- What a user would write in place of Exdate: one transaction of set-based statements, on the tables of released.sql.
-- Its journals and cash go to new tables with no index, which is the fastest way to write them.
-- baseline_event holds each share's terms. It checks nothing, and knows only these two kinds of event.
begin;
set local search_path = released, public;
set local jit = off;
set local work_mem = '64MB';

create temporary table factor on commit drop as
select e.id, e.isin, e.new_shares as multiplier,
       round(case when e.new_shares > 1 then 1.0000000000000000 / e.new_shares else (price - dividend) / price end, 8) as ratio
from baseline_event e join share_close c on c.isin = e.isin and c.date = '2026-03-12';
analyze factor;

create temporary table adjusted on commit drop as
select *, case when kind = 'OPTION' then price * (old_size - new_size * multiplier * ratio) end as per_long
from (select f.id, c.series_id, c.kind, f.multiplier, f.ratio, s.price, c.contract_size as old_size,
             case when multiplier > 1 then contract_size
                  else round(contract_size / ratio, case when kind = 'OPTION' then 0 else 4 end) end as new_size,
             round(strike * ratio, strike_decimals) as new_strike,
             case when kind = 'FUTURE' then round(s.price * ratio, price_decimals) end as new_price,
             version + (venue = 'EUREX' and kind = 'OPTION')::integer as new_version
      from factor f join contract c on c.underlying_isin = f.isin
      join settlement s on s.series_id = c.series_id and s.date = '2026-03-12') figures;
analyze adjusted (series_id, multiplier, per_long);

create table baseline_contract_journal as with changed as (
  update contract c set contract_size = new_size, strike = new_strike, reference_price = new_price, version = new_version
  from adjusted a where a.series_id = c.series_id returning a.id, c.*)
select * from changed;

create table baseline_position_journal as
select series_id, account, id, longs, shorts, longs * multiplier as long_after, shorts * multiplier as short_after
from position join adjusted using (series_id);

create table baseline_cash as
select id, series_id, account, 'EQUALISATION' as kind, longs - shorts as net, round(per_long * (longs - shorts), 2) as amount,
       'EUR' as currency, date '2026-03-13' as value_date
from position join adjusted using (series_id) where per_long <> 0 and longs <> shorts;

do $$ declare f record; begin
  for f in select multiplier, array_agg(series_id) as series from adjusted where multiplier > 1 group by multiplier loop
    update position set longs = longs * f.multiplier, shorts = shorts * f.multiplier where series_id = any(f.series);
  end loop;
end $$;

update book_order o set status = 'CANCELLED' from adjusted a where a.series_id = o.series_id and o.status = 'OPEN';
commit;
