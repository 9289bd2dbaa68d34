-- Each member's holdings, calls, debts and standing. The audit checks them against the ledger.
create table depositors (
    division text not null,
    member text not null,
    depositor jsonb not null,
    primary key (division, member)
);

create table collateral (
    security text primary key,
    class text not null,
    issuer text not null,
    maturity date not null
);

create table collateral_prices (
    security text not null references collateral,
    date date not null,
    price numeric not null check (price > 0),
    primary key (security, date)
);

create table haircuts (
    class text not null,
    "from" date not null,
    from_years numeric not null,
    percent numeric not null,
    primary key (class, "from", from_years)
);

create table concentration_limits (
    class text not null,
    issuer text,
    "from" date not null,
    percent numeric
);
create unique index concentration_limits_once on concentration_limits (class, upper(coalesce(issuer, '')), "from");

create table refused_collateral (
    division text not null,
    class text not null,
    issuer text
);

create table fund_interest (
    division text not null,
    "from" date not null,
    "to" date not null,
    amount numeric(19, 2) not null,
    primary key (division, "from")
);

create table security_payments (
    security text not null references collateral,
    date date not null,
    coupon numeric not null,
    principal numeric not null,
    primary key (security, date)
);

-- The days for which a morning's review is set, or has been held.
create table fund_mornings (
    division text not null,
    day date not null,
    held boolean not null,
    primary key (division, day)
);

create table funds_closed_out (
    division text primary key
);

create table fund_decisions (
    number integer primary key,
    decision jsonb not null
);
create index fund_decisions_waiting on fund_decisions (number) where decision ->> 'outcome' = 'Waiting';

-- Requests that are with loss-allocation or with an operator.
create table return_requests (id text primary key, record jsonb not null);

create table fund_uses (id text primary key, record jsonb not null);

create table fund_claims (id text primary key, record jsonb not null);

create table cross_payments (id text primary key, record jsonb not null);

-- The command behind each payment that is with loss-allocation.
create table cross_payment_offers (id text primary key, record jsonb not null);

-- Membership's answer about an event, until the step that waits for it has read it.
create table event_checks (id text primary key, record jsonb not null);
