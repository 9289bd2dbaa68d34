create table margin_accounts (
    account text primary key,
    member text not null,
    kind text not null,
    aggregate text,
    cash_obligation numeric(19, 2) not null,
    special_charge numeric(19, 2) not null check (special_charge >= 0)
);

create table margin_securities (
    security text primary key,
    data jsonb not null,
    -- So that a run can warn of an old price.
    imported_on date not null
);

create table yields (
    date date primary key,
    percents jsonb not null
);

create table price_indexes (
    index text not null,
    date date not null,
    level numeric not null check (level > 0),
    primary key (index, date)
);

create table margin_settings (
    only_row boolean primary key default true check (only_row),
    model text not null,
    last_closed_day date
);
insert into margin_settings (model) values ('Historical');

create table margin_adjustments (
    account text not null,
    component text not null,
    amount numeric(19, 2) not null,
    reason text not null,
    until date,
    primary key (account, component)
);

-- A run that is gathering the open trades from membership. Its rows go when it is done.
create table margin_runs (
    id uuid primary key,
    request jsonb not null
);

create table margin_run_pages (
    position bigint generated always as identity primary key,
    run uuid not null references margin_runs on delete cascade,
    page jsonb not null
);

-- The accounts that a member was given for want of registered ones. They are margined until it leaves, even when empty.
create table unregistered_margin_accounts (
    member text not null,
    kind text not null,
    primary key (member, kind)
);

-- Each run's End of Day Charge, for the differential.
create table margin_charges (
    position bigint generated always as identity primary key,
    account text not null,
    date date not null,
    intraday boolean not null,
    end_of_day_charge numeric(19, 2) not null
);
create index margin_charges_by_date on margin_charges (date, account);

-- Each day's VaR, for the Coverage Component. The risk is kept until the yields show what it lost.
create table margin_backtests (
    account text not null,
    date date not null,
    value_at_risk numeric(19, 2) not null,
    risk jsonb,
    loss numeric(19, 2),
    primary key (account, date),
    check ((risk is null) <> (loss is null))
);

-- The days on which a member missed a call in MBSD, for the differential's multiplier.
create table missed_margin_calls (
    member text not null,
    date date not null,
    primary key (member, date)
);

-- What an intraday run raised a day's requirement to, without Legal Risk. Running the last close again cannot go under it.
create table margin_raises (
    member text not null,
    date date not null,
    amount numeric(19, 2) not null,
    primary key (member, date)
);
