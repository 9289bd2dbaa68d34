-- Each movement of NSCC's Supplemental Liquidity Deposits, as the liquidity service reported it.
create table supplemental_movements (
    id uuid primary key,
    member text not null,
    change numeric(19, 2) not null
);
