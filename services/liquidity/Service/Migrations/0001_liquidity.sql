create table liquidity_needs (
    date date not null,
    member text not null,
    receive numeric(19, 2) not null,
    deliver numeric(19, 2) not null,
    funds_only numeric(19, 2) not null,
    primary key (date, member)
);

-- Members that have left or defaulted, from membership's notices.
create table departures (
    division text not null,
    member text not null,
    defaulted boolean not null,
    back_on date,
    primary key (division, member)
);

-- The decisions to cease to act in GSD, each of which can become a CCLF Event.
create table gsd_defaults (
    event text primary key,
    member text not null
);

create table corporation_defaults (
    division text primary key
);

create table cclf_cycle (
    only_row boolean primary key default true check (only_row),
    saga uuid not null,
    reporting boolean not null default false,
    reported_on date
);

-- Increases from the quarterly review, each waiting for the first reset on or after its date.
create table cclf_reviews (
    reset_on date not null,
    total numeric(19, 2) not null
);

create table cclf_amounts (
    position bigint generated always as identity primary key,
    effective_on date not null,
    total numeric(19, 2) not null,
    amounts jsonb not null
);

-- Only those that are still awaited.
create table cclf_attestations (
    member text primary key,
    due_on date not null,
    reported_overdue boolean not null default false
);

create table cclf_events (
    id text primary key,
    declaration text not null,
    event jsonb not null
);

create table nscc_needs (
    date date not null,
    member text not null,
    need numeric(19, 2) not null,
    primary key (date, member)
);

create table nscc_resources (
    date date primary key,
    required_deposits numeric(19, 2) not null,
    regular_prefund numeric(19, 2) not null,
    special_prefund numeric(19, 2) not null,
    other_resources numeric(19, 2) not null
);

create table commitments (
    lender text not null,
    amount numeric(19, 2) not null,
    party text,
    "from" date,
    unique nulls not distinct (lender, party, "from")
);

create table credit_facilities (
    effective_date date primary key,
    facility jsonb not null
);

create table regular_requirement (
    only_row boolean primary key default true check (only_row),
    requirement jsonb not null
);

create table supplemental_editions (
    "from" date primary key,
    edition text not null
);

create table qualifying_resources (
    "from" date primary key,
    amount numeric(19, 2) not null,
    pro_rata boolean not null
);

-- Days whose needs have a deadline waiting, so that a correction adds no second one.
create table days_to_review (
    date date primary key
);

-- Days on which the daily rule's own calculation has been made. Anything more on them is an intraday call.
create table daily_calculations (
    date date primary key
);

create table supplemental_demands (
    position bigint generated always as identity,
    id uuid primary key,
    member text not null,
    demand jsonb not null
);
create index supplemental_demands_by_member on supplemental_demands (member);

create table supplemental_holdings (
    position bigint generated always as identity,
    id uuid primary key,
    member text not null,
    holding jsonb not null
);
create index supplemental_holdings_by_member on supplemental_holdings (member);
