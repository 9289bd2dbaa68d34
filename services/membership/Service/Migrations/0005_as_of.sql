-- The stamp of the command that closed a day. A trade that completes the count may have an earlier one.
alter table trading_days add column close_stamp timestamptz;

-- What a trade's reports were before each change, so that a day can be margined again as it stood.
create table earlier_trade_reports (
    position bigint generated always as identity primary key,
    trade text not null references trades on delete cascade,
    replaced_at timestamptz not null,
    reports jsonb not null
);
create index earlier_trade_reports_by_trade on earlier_trade_reports (trade);
