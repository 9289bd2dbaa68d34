create table event_periods (
    division text not null,
    first_day date not null,
    last_day date not null,
    -- Null until the Period's first loss is allocated, and never changed after.
    figures jsonb,
    primary key (division, first_day)
);

create table events (
    id text not null,
    division text not null,
    event jsonb not null,
    primary key (id, division)
);

create table capital_requirements (
    quarter_end date primary key,
    amount numeric(19, 2) not null check (amount >= 0)
);

-- Only those that have been drawn on.
create table corporate_contributions (
    reduced_until date primary key,
    contribution jsonb not null
);

create table losses (
    number bigint primary key,
    id text not null unique,
    -- The saga that takes it down the waterfall. A loss in both Divisions at once has one for both.
    determination uuid not null,
    division text not null,
    event text not null,
    loss jsonb not null
);

create table rounds (
    division text not null,
    period date not null,
    number integer not null,
    round jsonb not null,
    primary key (division, period, number)
);

-- One row for each Loss Allocation Notice.
create table charges (
    id uuid primary key,
    division text not null,
    period date not null,
    event text not null,
    loss text not null references losses (id),
    basis text not null,
    round integer,
    member text not null,
    amount numeric(19, 2) not null check (amount > 0),
    segregated_part numeric(19, 2) not null,
    issued_at timestamptz not null,
    due_on date not null,
    overdue_after date not null,
    paid numeric(19, 2) not null check (paid >= 0),
    defaulted numeric(19, 2) not null check (defaulted >= 0),
    cancelled boolean not null,
    reported_overdue boolean not null,
    position bigint generated always as identity,
    check (paid + defaulted <= amount)
);
create index charges_by_member on charges (member, division);
create index charges_by_period on charges (period, division);

create table withdrawals (
    id uuid primary key,
    division text not null,
    member text not null,
    withdrawal jsonb not null
);

create table federal_funds (
    date date primary key,
    percent numeric not null
);

create table corporation_defaults (
    division text primary key,
    net_amounts_due_on date
);

-- A null result is a report that is required and has not come.
create table close_outs (
    division text not null,
    member text not null,
    result numeric(19, 2),
    primary key (division, member)
);
