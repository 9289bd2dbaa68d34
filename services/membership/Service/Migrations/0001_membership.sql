create table members (
    division text not null,
    member text not null,
    imported jsonb not null,
    standing jsonb not null,
    primary key (division, member)
);

-- Taken trades, and those referred to the decision queue. A refused trade leaves no row.
create table trades (
    id text primary key,
    division text not null,
    buyer text not null,
    seller text not null,
    buyer_sponsor text,
    seller_sponsor text,
    security text not null,
    par numeric(19, 2) not null,
    price numeric not null,
    trade_date date not null,
    settlement_date date not null,
    submitted_at timestamptz not null,
    caused_by uuid not null,
    reference text,
    referred boolean not null,
    -- When it settled, or a Corporation Default ended it.
    closed_at timestamptz
);
create index trades_by_buyer on trades (buyer, division);
create index trades_by_seller on trades (seller, division);
create index trades_by_buyer_sponsor on trades (buyer_sponsor) where buyer_sponsor is not null;
create index trades_by_seller_sponsor on trades (seller_sponsor) where seller_sponsor is not null;

create table events (
    event text primary key,
    defaulter text,
    divisions text not null
);

create table corporation_defaults (
    division text primary key,
    declared_at timestamptz not null
);
