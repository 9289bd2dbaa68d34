-- What a message repeated, so that its sender is not told that it took effect.
alter table inbox
    -- The earlier command that had its reference and content.
    add column first_id uuid,
    -- How many of its trades had been taken before.
    add column repeated_trades integer;

-- Few notices answer a request that an earlier command made.
create index notices_by_request on notices ((notice ->> 'request')) where type in ('ExcessReturned', 'CollateralSubstituted');
