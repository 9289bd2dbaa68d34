namespace Backstop.Liquidity.Rules;

/// <summary>What the latest Regular calculation required, and the Commitments on the day that it was announced.</summary>
public sealed record RegularRequirement(Money Commitments, IReadOnlyDictionary<string, Money> Deposits)
{
    /// <summary>The last day of its look-back.</summary>
    public DateOnly AsOf { get; init; }

    /// <summary>The date of an interim calculation that is on its way.</summary>
    public DateOnly? InterimOn { get; init; }

    public static RegularRequirement Of(SupplementalStudy study, Money commitments) =>
        new(commitments, study.Members.ToDictionary(member => member.Member, member => member.Deposit)) { AsOf = study.AsOf };

    public bool HasDepositsOf(RegularRequirement other) => Deposits.Count == other.Deposits.Count && !Deposits.Except(other.Deposits).Any();

    /// <summary>Section 11. Decreases add up from one calculation to the next. Null if they are not over the threshold.</summary>
    public InterimTrigger? Trigger(IReadOnlySet<string> gone, Money commitmentsNow, DateOnly day, Rulebook rulebook)
    {
        var leaving = Deposits.Where(deposit => gone.Contains(deposit.Key)).Sum(deposit => deposit.Value);
        var decrease = leaving + Commitments - commitmentsNow;
        var threshold = rulebook.Value(Parameters.SldInterimThreshold, day);
        return decrease <= threshold ? null : new(decrease, rulebook.Nscc.After(day, rulebook.Value(Parameters.SldInterimDays, day)),
        [
            Working.Of("Regular deposits required of those who are no longer members", leaving),
            Working.Of("Plus Commitments at the last calculation", Commitments),
            Working.Of("Less Commitments now", commitmentsNow),
            Working.Of("Decrease", decrease),
            Working.Of("Threshold", threshold),
        ]);
    }
}

public sealed record InterimTrigger(Money Decrease, DateOnly CalculationDate, IReadOnlyList<Working> Workings);
