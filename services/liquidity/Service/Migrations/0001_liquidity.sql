create table liquidity_needs (
    date date not null,
    member text not null,
    receive numeric(19, 2) not null,
    deliver numeric(19, 2) not null,
    funds_only numeric(19, 2) not null,
    primary key (date, member)
);
