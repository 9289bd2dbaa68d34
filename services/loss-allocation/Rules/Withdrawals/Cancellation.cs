namespace Backstop.LossAllocation.Rules;

/// <summary>
/// A "subsequent round" notice is not payable by a member that has "timely notified" its withdrawal from a prior round (Section 7,
/// Tier One, payment). Any payment on it is returned, and its amount waits again for the rest, less what of it has been recovered.
/// </summary>
public sealed record Cancellation(Charge Charge, Loss Loss, LossEvent Event, LedgerEntry Entry, IReadOnlyList<Working> Workings)
{
    public static Cancellation Of(Charge charge, Loss loss, LossEvent lossEvent, IEnumerable<Charge> eventsCharges, DateTimeOffset at)
    {
        var recovered = CreditRestingOn(charge, lossEvent, eventsCharges);
        Working[] workings =
        [
            Working.Of("The notice's amount, no longer owed", charge.Amount),
            Working.Of("Paid on it, and now returned", charge.Paid),
            .. Explain.If(recovered.IsPositive, "Recoveries credited to you for it, and now taken back", recovered),
        ];
        var waitingAgain = loss with
        {
            Waiting = loss.Waiting + charge.Amount - recovered,
            Recovered = loss.Recovered + recovered,
            WaitingSince = loss.Waiting.IsZero ? at : loss.WaitingSince,
        };
        var cancelled = charge with { Cancelled = true, Paid = Money.Zero };
        var lessCredit = recovered.IsZero ? lossEvent : lossEvent.Crediting(charge.Member, -recovered);
        return new(cancelled, waitingAgain, lessCredit, Entries.NoticeCancelled(charge, recovered), workings);
    }

    /// <summary>The part of a member's recovery credits that it has only because of this charge.</summary>
    private static Money CreditRestingOn(Charge charge, LossEvent lossEvent, IEnumerable<Charge> charges)
    {
        var others = charges.Where(other => other.Member == charge.Member && other.Id != charge.Id && !other.Cancelled);
        Stake[] stakes = [new("charge", charge.Amount), new("others", others.Sum(other => other.Amount))];
        return Split.ProRata(lossEvent.Credited.GetValueOrDefault(charge.Member), stakes)["charge"];
    }
}
