namespace Backstop.LossAllocation.Rules;

/// <summary>Where it goes when the Corporation "subsequently recovers amounts" (Rule 4, Section 7, recovery).</summary>
public sealed record Recovery(
    Money Net, Money ReducedWaiting, IReadOnlyList<Share> Credits, Money ReducedUnallocated, Money Surplus,
    LossEvent Event, IReadOnlyList<Loss> Losses, LedgerEntry Entry)
{
    /// <summary>
    /// Our reading: "the net amount" first reduces what of the event still waits for a round. The rest is credited to
    /// those charged. Only what is left then meets an unallocated loss.
    /// </summary>
    public static Decision<Recovery> Apply(
        Money amount, Money costs, LossEvent lossEvent, IReadOnlyList<Loss> losses, IEnumerable<Charge> charges)
    {
        if (Check(amount, costs, lossEvent, losses) is { } refusal)
        {
            return refusal;
        }

        var net = amount - costs;
        var inOrder = losses.OrderBy(loss => loss.Number).ToList();
        var waiting = InTurn.Take(net, inOrder, loss => loss.Waiting).ToDictionary(part => part.Item.Id, part => part.Amount);
        var credits = Credit(net - waiting.Values.Sum(), lossEvent, losses, charges);
        var left = net - waiting.Values.Sum() - credits.Sum(credit => credit.Amount);
        var unallocated = InTurn.Take(left, inOrder, loss => loss.Unallocated).ToDictionary(part => part.Item.Id, part => part.Amount);
        var surplus = left - unallocated.Values.Sum();

        var after = credits.Aggregate(
            lossEvent with { Recovered = lossEvent.Recovered + net }, (soFar, credit) => soFar.Crediting(credit.Party, credit.Amount));
        var reduced =
            from loss in inOrder
            let less = loss.Relieved(waiting.GetValueOrDefault(loss.Id), unallocated.GetValueOrDefault(loss.Id))
            select less with { Recovered = loss.Recovered + waiting.GetValueOrDefault(loss.Id) + unallocated.GetValueOrDefault(loss.Id) };
        var entry = new LedgerEntry(lossEvent.Division, "RecoveryRecorded", lossEvent.Id,
        [
            LedgerLine.Debit(Accounts.Cash, Parties.Corporation, net),
            .. waiting.Select(part => LedgerLine.Credit(Accounts.Waiting, part.Key, part.Value)),
            .. credits.Select(credit => LedgerLine.Credit(Accounts.RecoveryCredits, credit.Party, credit.Amount)),
            .. unallocated.Select(part => LedgerLine.Credit(Accounts.Unallocated, part.Key, part.Value)),
            LedgerLine.Credit(Accounts.RecoverySurplus, lossEvent.Id, surplus),
        ]);
        return new Recovery(net, waiting.Values.Sum(), credits, unallocated.Values.Sum(), surplus, after, [.. reduced], entry);
    }

    private static Refusal? Check(Money amount, Money costs, LossEvent lossEvent, IReadOnlyList<Loss> losses) =>
        Refusal.UnlessPositive(amount, "recovery")
        ?? Refusal.IfNegative(costs, "cost of the recovery")
        ?? (costs >= amount
                ? new("NoNetRecovery", $"Costs of {costs.Display()} leave nothing of {amount.Display()}. Record only a net gain.")
            : losses.Count == 0 ? new("NoLoss", $"No {lossEvent.Division} loss has been determined for {lossEvent.Id}. Determine it first.")
            : losses.Any(loss => loss.IsHeld)
                ? new Refusal("LossHeld", $"A loss from {lossEvent.Id} is held. Send this again once it has been allocated.")
            : null);

    /// <summary>To those charged, "including the Corporation", by what each was charged and has not yet got back.</summary>
    private static List<Share> Credit(Money available, LossEvent lossEvent, IReadOnlyList<Loss> losses, IEnumerable<Charge> charges)
    {
        var charged = charges.Where(charge => !charge.Cancelled)
            .GroupBy(charge => charge.Member)
            .ToDictionary(member => member.Key, member => member.Sum(charge => charge.Amount));
        charged[Parties.Corporation] = losses.Sum(loss => loss.Contribution + loss.Voluntary);
        var notBack = charged.ToDictionary(
            party => party.Key, party => (party.Value - lossEvent.Credited.GetValueOrDefault(party.Key)).AtLeastZero());
        var total = notBack.Values.Sum();
        var credited = Money.Min(available, total);
        return
        [
            .. from share in Split.ProRata(credited, notBack.Select(party => new Stake(party.Key, party.Value)))
               where share.Value.IsPositive
               select new Share(share.Key, share.Value,
               [
                   Working.Of("Net recovery, after what still waited for a round", available),
                   Working.Of("Charged for the event and not yet got back, by everyone", total),
                   Working.Of("To be credited: the lesser", credited),
                   Working.Of("Charged to you", charged[share.Key]),
                   Working.Of("Less what you have got back", charged[share.Key] - notBack[share.Key]),
                   .. Explain.Share(
                       "To be credited x yours not yet got back / everyone's", credited, notBack[share.Key], total, share.Value),
                   Working.Of("Your credit", share.Value),
               ]),
        ];
    }
}
