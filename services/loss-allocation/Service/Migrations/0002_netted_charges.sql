alter table charges add column netted boolean not null default false;

-- Netting counts a charge as paid with no PaymentRecorded, so those that were netted before this can be told.
update charges set netted = true
where not cancelled
    and division in (select division from corporation_defaults where net_amounts_due_on is not null)
    and paid > (
        select coalesce(sum((notice ->> 'amount')::numeric), 0) from notices
        where type = 'PaymentRecorded' and notice ->> 'notice' = charges.id::text);
