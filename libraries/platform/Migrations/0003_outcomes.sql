-- Commands that wait for another service or for an operator. If the sender asked for the outcome, report says where it goes.
create table pending_commands (
    message_id uuid primary key,
    report jsonb
);

create index notices_against_commands on notices ((notice ->> 'causedBy')) where type in ('Refused', 'MessageSetAside');
