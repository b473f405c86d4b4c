-- The baseline's own copy of the tables in which release 6c3a7e1 kept its one present book, with their indexes.
create schema released;

create table released.contract (
  series_id key_text primary key,
  venue text not null,
  product key_text not null,
  kind text not null,
  flex boolean not null,
  underlying_isin key_text not null,
  currency text not null,
  calendar text not null,
  standard_size numeric not null,
  expiry date not null,
  put_call text,
  strike numeric,
  version integer not null,
  contract_size numeric not null check (contract_size > 0),
  strike_decimals integer,
  price_decimals integer,
  status text not null default 'ACTIVE',
  reference_price numeric,
  o_class boolean not null default false,
  basket text
) with (fillfactor = 48);
create index on released.contract (underlying_isin);
create index on released.contract (product);
create index on released.contract (venue) where basket is not null;

create table released.position (
  series_id key_text not null,
  account key_text not null,
  longs bigint not null check (longs >= 0),
  shorts bigint not null check (shorts >= 0),
  since bigint not null default 0,
  primary key (series_id, account)
) with (fillfactor = 48);
create index on released.position (account);

create table released.book_order (
  order_id key_text primary key,
  account key_text not null,
  series_id key_text not null,
  side text not null,
  quantity bigint not null,
  limit_price numeric,
  status text not null default 'OPEN'
);
create index on released.book_order (series_id);
