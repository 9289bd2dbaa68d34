-- Enters the calls made so far, from their notices. No notice told of a part payment, or of a call that ended with a
-- membership, so all that came off a call is one entry: at its DepositCallMet, or else at the last thing that can explain it.
with told as (
    select type, sequence, notice ->> 'division' as division, notice ->> 'member' as member, (notice ->> 'call')::int as number,
        (notice ->> 'amount')::numeric as amount, (notice ->> 'issuedAt')::timestamptz as at, (notice ->> 'causedBy')::uuid as caused_by
    from notices where type in ('DepositCalled', 'DepositCallMet')),
still_open as (
    select division, member, (open_call ->> 'number')::int as number,
        (select max(value::numeric) from jsonb_each_text(open_call -> 'outstanding')
         where key in ('inAmount', 'inCashAndTreasuries', 'inCash')) as amount
    from depositors, jsonb_array_elements(depositor -> 'calls') as open_call),
last_deposits as (
    select division, subject as member, max(submitted_at) as at from ledger_entries
    where kind in ('CashDeposited', 'SecurityPledged', 'LetterOfCreditDeposited') group by 1, 2),
moves as (
    select division, member, number, 'CallMade' as kind, amount, at, caused_by from told where type = 'DepositCalled'
    union all
    select division, member, number,
        case when met.at is not null or still_open.amount is not null and last_deposits.at >= made.at then 'CallMet' else 'CallReduced' end,
        coalesce(still_open.amount, 0) - made.amount,
        coalesce(met.at, greatest(made.at, case when still_open.amount is not null then last_deposits.at else
            least((depositor ->> 'outFrom')::date - 1, (depositor #>> '{leaving,leftOn}')::date)::timestamp at time zone 'America/New_York'
            end)),
        coalesce(met.caused_by, made.caused_by)
    from (select * from told where type = 'DepositCalled') as made
        left join (select * from told where type = 'DepositCallMet') as met using (division, member, number)
        left join still_open using (division, member, number)
        left join last_deposits using (division, member)
        left join depositors using (division, member)
    where coalesce(still_open.amount, 0) <> made.amount),
posted as (
    insert into ledger_entries (division, kind, subject, submitted_at, caused_by)
    select division, kind, member || '/' || number, at, caused_by from moves order by at, division, member, number, amount desc
    returning entry, division, kind, subject)
insert into ledger_lines
select entry, line.account, line.party, line.amount
from posted join moves on (posted.division, posted.kind, subject) = (moves.division, moves.kind, member || '/' || number),
    lateral (values ('Called', member, moves.amount), ('DepositsAwaited', 'Corporation', -moves.amount)) as line (account, party, amount);
