-- Each message that the service has decided on, with who sent it. Trades are not here: they have their own table.
create table journal (
    position bigint generated always as identity primary key,
    message_id uuid not null unique,
    caused_by uuid not null,
    type text not null,
    kind text not null,
    -- False for a command that was refused for its form or its id, or was a repeat.
    reached_handler boolean not null,
    submitted_at timestamptz not null,
    sent_by text,
    approved_by text,
    account text,
    -- A command's JSON, unless it is as long as a table.
    fields text,
    recorded_at timestamptz not null default clock_timestamp()
);
create index journal_by_cause on journal (caused_by);
create trigger append_only before update or delete or truncate on journal execute function refuse_change();
