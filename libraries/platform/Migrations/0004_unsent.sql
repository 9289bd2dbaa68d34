alter table outbox
    add column written_at timestamptz not null default now(),
    -- Set on a row that the broker will not take: why, and when it is next tried.
    add column failure text,
    add column retry_at timestamptz;
create index outbox_unsendable on outbox (position) where retry_at is not null;

-- The metrics count refusals from the record, so that a restart or a retried transaction cannot miscount them.
create index notices_refused on notices (sequence) where type = 'Refused';
