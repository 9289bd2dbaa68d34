-- What every service's database holds. A released migration is never edited: add another.

create table clock (
    only_row boolean primary key default true check (only_row),
    mode text not null check (mode in ('Live', 'Drill')),
    drill_time timestamptz not null
);

create table inbox (
    message_id uuid not null,
    content_hash text not null,
    received_at timestamptz not null default now(),
    primary key (message_id, content_hash)
);

create table command_references (
    reference text primary key,
    message_id uuid not null,
    type text not null,
    content_hash text not null
);

-- All that the service has yet to handle: next steps, deadlines, and messages parked while it waits for an answer.
create table agenda (
    position bigint generated always as identity primary key,
    kind text not null check (kind in ('Step', 'Deadline', 'Parked')),
    fires_at timestamptz not null,
    envelope text not null,
    caught_up_with text[] not null default '{}',
    ticked_at timestamptz
);
create index agenda_in_order on agenda (kind, position);
create index agenda_deadlines on agenda (fires_at, position) where kind = 'Deadline';

create table open_questions (
    message_id uuid primary key,
    type text not null,
    asked_at timestamptz not null default now()
);

create table sagas (
    type text not null,
    id uuid not null,
    state text not null,
    data jsonb not null,
    primary key (type, id)
);

-- Locked last in every transaction that sends, so that outbox positions are in the order of commits.
create table outbox_counts (
    only_row boolean primary key default true check (only_row),
    messages bigint not null,
    notices bigint not null,
    to_services bigint not null
);
insert into outbox_counts (messages, notices, to_services) values (0, 0, 0);

create table outbox (
    position bigint primary key,
    message_id uuid not null,
    exchange text not null,
    routing_key text not null,
    must_arrive boolean not null,
    headers jsonb not null,
    body bytea not null
);

create table notices (
    sequence bigint primary key,
    id uuid not null unique,
    type text not null,
    notice jsonb not null
);

create table ledger_entries (
    entry bigint generated always as identity primary key,
    division text not null,
    kind text not null,
    subject text not null,
    submitted_at timestamptz not null,
    caused_by uuid not null
);
create index ledger_entries_by_subject on ledger_entries (subject);

create table ledger_lines (
    entry bigint not null references ledger_entries,
    account text not null,
    party text not null,
    amount numeric(19, 2) not null check (amount <> 0)
);
create index ledger_lines_by_entry on ledger_lines (entry);
create index ledger_lines_by_party on ledger_lines (account, party);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only', tg_table_name using errcode = 'restrict_violation';
end
$$;
create trigger append_only before update or delete or truncate on ledger_entries execute function refuse_change();
create trigger append_only before update or delete or truncate on ledger_lines execute function refuse_change();
create trigger append_only before update or delete or truncate on notices execute function refuse_change();

create table rulebook_changes (
    position bigint generated always as identity primary key,
    change jsonb not null
);

-- A copy of membership's register, kept by its facts.
create table known_members (
    division text not null,
    member text not null,
    rows jsonb not null,
    primary key (division, member)
);
