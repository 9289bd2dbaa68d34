namespace Backstop.LossAllocation.Rules;

/// <summary>A notice whose unpaid part became a loss of the member's own default (Rule 4, Section 7, failure to make payment).</summary>
public sealed record UnpaidNotice(Charge Charge, Loss Loss)
{
    /// <summary>Each such loss took all that was overdue at its time, so a member's notices went in the order they fell overdue.</summary>
    public static IEnumerable<UnpaidNotice> Trace(IEnumerable<Loss> lossesMadeOfNotices, IEnumerable<Charge> charges)
    {
        var unpaid = charges.Where(charge => charge.Defaulted.IsPositive).OrderBy(charge => charge.OverdueAfter).ToList();
        foreach (var loss in lossesMadeOfNotices)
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
