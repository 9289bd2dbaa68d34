alter table commands
    -- What became of it, once its service has finished with it. It is worked out from the notices, and again when they go on.
    add column outcome jsonb,
    -- Another command or a deadline may yet change the outcome.
    add column may_change boolean not null default false,
    -- The earlier command that had its reference and content.
    add column first_id uuid,
    -- How many of its trades had been taken before.
    add column repeated_trades integer not null default 0,
    -- The operator who discarded it from the error queue.
    add column discarded_by text;
create index commands_to_judge on commands (position) where state = 'Handled' and (outcome is null or may_change);
create index commands_by_first on commands (first_id) where first_id is not null;

-- The outcomes take in every notice up to this position.
create table judged (through bigint not null);
insert into judged select coalesce(max(position), 0) from notices;

-- The services did not record repeats, so earlier ones are known by their fields, and by having caused nothing.
update commands set first_id = earliest.id
from (
    select position, first_value(id) over (partition by type, md5(fields) order by position) as id
    from commands where state = 'Handled' and strpos(fields, '"reference":') > 0) as earliest
where commands.position = earliest.position and commands.id <> earliest.id
    and not exists (select from notices where caused_by = commands.id);

-- Some commands were carried out with no notice, so an earlier one's silence does not show that it was a repeat.
update commands set outcome = '{"status": "Done", "label": "Done", "summary": "It was carried out, with no notice."}'
where state = 'Handled' and first_id is null and type = 'ScheduleCclfResets'
    and not exists (select from notices where caused_by = commands.id);
