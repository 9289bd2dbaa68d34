-- A copy of the services' notices. Positions are in the order of commits, so a live feed can resume from one.
create table notices (
    position bigint generated always as identity primary key,
    id uuid not null unique,
    service text not null,
    sequence bigint not null,
    type text not null,
    issued_at timestamptz not null,
    caused_by uuid not null,
    division text,
    member text,
    sentence text not null,
    notice json not null
);
create index notices_latest on notices (issued_at desc, position desc);
create index notices_by_member on notices (member, issued_at desc, position desc);
create index notices_by_type on notices (type, issued_at);
create index notices_by_sequence on notices (service, sequence);
create index notices_by_cause on notices (caused_by);

-- The copy has every notice of a service up to this one.
create table copied (
    service text primary key,
    through bigint not null
);

-- Each command that was given to the console, with who sent it. It is also the console's outbox.
create sequence command_changes;
create table commands (
    position bigint generated always as identity primary key,
    id uuid not null unique,
    type text not null,
    fields text not null,
    summary text not null,
    sender_id text not null,
    sent_by text not null,
    -- Set if the sender acts for a member.
    member text,
    requested_at timestamptz not null,
    state text not null,
    submitted_at timestamptz,
    decided_by text,
    note text,
    change bigint not null default nextval('command_changes')
);
create index commands_open on commands (state, change) where state in ('AwaitingApproval', 'Queued', 'Sent');
create index commands_by_change on commands (change);
create index commands_by_member on commands (member, change) where member is not null;

-- What operators did with messages that were set aside. A discarded message is kept here.
create table set_aside_actions (
    position bigint generated always as identity primary key,
    action text not null,
    done_by text not null,
    done_at timestamptz not null default now(),
    queue text not null,
    cause text not null,
    body bytea not null
);

-- ASP.NET Core's keys for cookies and anti-forgery tokens, which replicas share.
create table key_ring (
    position bigint generated always as identity primary key,
    xml text not null
);
