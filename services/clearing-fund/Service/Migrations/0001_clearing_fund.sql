create table required_deposits (
    division text not null,
    member text not null,
    account text not null,
    date date not null,
    amount numeric(19, 2) not null check (amount >= 0),
    legal_risk numeric(19, 2) not null check (legal_risk between 0 and amount),
    primary key (division, member, account, date)
);

-- Part of the Required Fund Deposit, recorded apart.
create table watch_list_add_ons (
    division text not null,
    member text not null,
    date date not null,
    amount numeric(19, 2) not null check (amount >= 0),
    primary key (division, member, date)
);

-- What each claim on a deposit was given, so that asking again gives the same answer and spends nothing.
create table deposit_claims (
    id text primary key,
    division text not null,
    member text not null,
    amount numeric(19, 2) not null check (amount >= 0)
);
