namespace Backstop.LossAllocation.Rules;

/// <summary>The Board may apply "amounts greater than the Corporate Contribution" (Rule 4, Section 7a, last paragraph).</summary>
public sealed record VoluntaryContribution(Money Amount, Money Applied, LossEvent Event, IReadOnlyList<Loss> Losses, LedgerEntry Entry)
{
    public IReadOnlyList<Working> Workings =>
    [
        Working.Of("Added by the Board", Amount),
        Working.Of("Less what met losses that no member had been charged", Applied),
        Working.Of("Kept for the event's next loss", Amount - Applied),
    ];

    /// <summary>It meets what of the event no member has been charged; the rest waits for the event's next loss. Notices stand.</summary>
    public static VoluntaryContribution Apply(Money amount, LossEvent lossEvent, IEnumerable<Loss> losses)
    {
        List<Loss> relieved = [];
        List<LedgerLine> lines = [];
        var parts = InTurn.Take(amount, losses.OrderBy(loss => loss.Number), loss => loss.Waiting + loss.Unallocated);
        foreach (var (loss, part) in parts)
        {
            var ofWaiting = Money.Min(part, loss.Waiting);
            var ofUnallocated = part - ofWaiting;
            relieved.Add(loss.Relieved(ofWaiting, ofUnallocated) with { Voluntary = loss.Voluntary + part });
            lines.Add(LedgerLine.Debit(Accounts.VoluntaryContribution, loss.Id, part));
            lines.Add(LedgerLine.Credit(Accounts.Waiting, loss.Id, ofWaiting));
            lines.Add(LedgerLine.Credit(Accounts.Unallocated, loss.Id, ofUnallocated));
        }

        var applied = parts.Sum(part => part.Amount);
        var after = lossEvent with { UnusedVoluntary = lossEvent.UnusedVoluntary + amount - applied };
        return new(amount, applied, after, relieved, new(lossEvent.Division, "VoluntaryContributionMade", lossEvent.Id, lines));
    }
}
