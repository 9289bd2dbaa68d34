namespace Backstop.LossAllocation.Rules;

/// <summary>A notice whose unpaid part became a loss of the member's own default (Rule 4, Section 7).</summary>
public sealed record UnpaidNotice(Charge Charge, Loss Loss)
{
    /// <summary>Each such loss took all that was overdue at its time, so a member's notices went in the order they fell overdue.</summary>
    /// <param name="losses">The losses that were made of unpaid notices, in the order they were determined.</param>
    /// <param name="charges">The Division's charges.</param>
    public static IEnumerable<UnpaidNotice> Trace(IEnumerable<Loss> losses, IEnumerable<Charge> charges)
    {
        var unpaid = charges.Where(charge => charge.Defaulted.IsPositive).OrderBy(charge => charge.OverdueAfter).ToList();
        foreach (var loss in losses)
        {
            var its = unpaid.FindAll(charge => charge.Member == loss.Defaulter);
            foreach (var (charge, _) in InTurn.Take(loss.Amount, its, charge => charge.Defaulted))
            {
                unpaid.Remove(charge);
                yield return new(charge, loss);
            }
        }
    }
}
