-- What MBSD's margin needs beyond a plain trade's terms, as submitted.
alter table trades add column margin jsonb;
create index trades_by_broker on trades ((margin ->> 'broker')) where margin ->> 'broker' is not null;
create index mbsd_trades_by_date on trades (trade_date) where division = 'MBSD';

-- What each side has said of a trade since: affirmations, DKs, settlements and cancellations.
create table trade_reports (
    trade text primary key references trades on delete cascade,
    reports jsonb not null
);

-- MBSD trades that were refused, since they count towards their day. One that reused an id is told apart by its terms.
create table refused_trades (
    trade_date date not null,
    id text not null,
    other_terms text not null,
    primary key (trade_date, id, other_terms)
);

create table trading_days (
    date date primary key,
    expected integer not null check (expected >= 0),
    closed boolean not null
);
