namespace Backstop.LossAllocation.Rules;

/// <summary>The Board may apply more than the Corporate Contribution (Rule 4, Section 7a).</summary>
public static class VoluntaryContribution
{
    /// <summary>It meets what of the event no member has been charged; the rest waits for the event's next loss. Notices stand.</summary>
    public static (LossEvent Event, IReadOnlyList<Loss> Losses, Money Applied, LedgerEntry Entry) Apply(
        Money amount, LossEvent lossEvent, IEnumerable<Loss> losses)
    {
        var parts = InTurn.Take(amount, losses.OrderBy(loss => loss.Number), loss => loss.Waiting + loss.Unallocated)
            .Select(part => (Loss: part.Item, part.Amount, OfWaiting: Money.Min(part.Amount, part.Item.Waiting)))
            .ToList();
        var applied = parts.Sum(part => part.Amount);
        var relieved = parts.Select(part => part.Loss with
        {
            Voluntary = part.Loss.Voluntary + part.Amount,
            Waiting = part.Loss.Waiting - part.OfWaiting,
            Unallocated = part.Loss.Unallocated - (part.Amount - part.OfWaiting),
        });
        var lines = parts.SelectMany(part => new[]
        {
            LedgerLine.Debit(Accounts.VoluntaryContribution, part.Loss.Id, part.Amount),
            LedgerLine.Credit(Accounts.Waiting, part.Loss.Id, part.OfWaiting),
            LedgerLine.Credit(Accounts.Unallocated, part.Loss.Id, part.Amount - part.OfWaiting),
        });
        return (
            lossEvent with { UnusedVoluntary = lossEvent.UnusedVoluntary + amount - applied },
            [.. relieved],
            applied,
            new(lossEvent.Division, "VoluntaryContributionMade", lossEvent.Id, lines));
    }
}
