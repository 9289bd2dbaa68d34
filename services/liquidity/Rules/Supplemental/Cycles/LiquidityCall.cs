namespace Backstop.Liquidity.Rules;

/// <summary>What the Corporation may call from one member.</summary>
public sealed record LiquidityCall(SupplementalBasis Basis, string Member, Money Amount, IReadOnlyList<Working> Workings)
{
    public const string NothingToCall = "NothingToCall";

    /// <summary>Sections 16 and 24. The resources were sized to earlier peaks, so we take the increase to be what they leave.</summary>
    public static Decision<LiquidityCall> For(NsccHistory history, DateOnly day, IReadOnlyList<Demand> demands, DateOnly today)
    {
        if ((LiquidityDays.UnlessOpen(history.Rulebook, Division.NSCC, day) ?? history.UnlessResourcesFrom(day)) is { } refusal)
        {
            return refusal;
        }

        var isSpecial = ExpirationPeriod.IsSpecial(day, history.Rulebook);
        var basis = isSpecial ? SupplementalBasis.SpecialCall : SupplementalBasis.RegularCall;

        // Only a current member can be called on, and a former member's larger need must not hide its shortfall.
        var largest = history.Parties.MaxBy(party => history.Need(party, day));
        var need = largest is null ? Money.Zero : history.Need(largest, day);
        var cover = Cover(history, day, basis, demands, today);
        var shortfall = need - cover.Sum(resource => resource.Amount!.Value);
        var threshold = history.Rulebook.Value(isSpecial ? Parameters.SldSpecialCallThreshold : Parameters.SldRegularCallThreshold, day);
        if (shortfall <= threshold || largest is null)
        {
            return new Refusal(
                NothingToCall,
                $"On {day.Iso()} no current member's need is uncovered by more than the threshold of {threshold.Display()}, " +
                "counting the calls already made. Check the date.",
                SupplementalRules.ForPayment(basis));
        }

        return new LiquidityCall(basis, PrimaryCause(history, largest, day), shortfall,
            [Working.Of($"Daily Liquidity Need on {day.Iso()}", need), .. cover, Working.Of("Not covered", shortfall)]);
    }

    /// <summary>Under the daily rule: what each member owes beyond what it has been asked for that day.</summary>
    public static List<LiquidityCall> Daily(SupplementalStudy study, IReadOnlyList<Demand> demands) =>
    [
        .. from provider in study.Members
           let asked = demands.Where(demand => demand.Basis == SupplementalBasis.Daily && demand.For == study.AsOf)
               .Where(demand => demand.Member == provider.Member).Sum(demand => demand.Amount)
           let more = provider.Deposit - asked
           where more.IsPositive
           select new LiquidityCall(SupplementalBasis.Daily, provider.Member, more,
               [.. provider.Workings, Working.Of("Less what it was asked for earlier that day", asked), Working.Of("To deposit", more)]),
    ];

    /// <summary>Sections 17 and 25: due in two Business Days. A Regular call joins the member's Regular deposit.</summary>
    public Demand Made(Guid id, DateOnly needOn, DateTimeOffset at, CreditFacility facility, Rulebook rulebook)
    {
        var day = NewYork.DayOf(at);
        var dueAt = NewYork.Close(rulebook.Nscc.After(day, rulebook.Value(Parameters.SldCallDays, day)));
        return new(id, Member, Basis, Amount, needOn, dueAt, Basis == SupplementalBasis.RegularCall ? facility.ReturnOn(rulebook) : null);
    }

    /// <summary>Due within an hour of the notice, and returned on the next Business Day.</summary>
    public Demand MadeDaily(Guid id, DateTimeOffset at, Rulebook rulebook)
    {
        var day = NewYork.DayOf(at);
        var dueAt = at.AddMinutes(rulebook.Value(Parameters.SldDailyPaymentMinutes, day));
        return new(id, Member, Basis, Amount, day, dueAt, rulebook.Nscc.After(day, rulebook.Value(Parameters.SldDailyReturnDays, day)));
    }

    /// <summary>What Section 2 takes off the day's need, then clause (ii) of Section 16 or 24. No shortfall is called twice.</summary>
    private static Working[] Cover(NsccHistory history, DateOnly day, SupplementalBasis call, IReadOnlyList<Demand> demands, DateOnly today)
    {
        var isSpecial = call == SupplementalBasis.SpecialCall;
        var resources = history.ResourcesOn(day);
        var prefunds = isSpecial ? resources.SpecialPrefund : resources.RegularPrefund;
        var deposits = history.Holdings.Where(held => isSpecial ? !held.IsPrefund : held.IsRegular).Sum(held => held.HeldOn(day));
        bool IsCall(SupplementalBasis basis) => basis == call || basis == SupplementalBasis.RegularCall;
        var called = demands.Where(demand => IsCall(demand.Basis)).Sum(demand => demand.OutstandingOn(today))
            + history.Holdings.Where(held => IsCall(held.Basis) && held.DepositedOn > day).Sum(held => held.Amount);
        return
        [
            Working.Of("Less Required Deposits", resources.RequiredDeposits),
            Working.Of($"Less {(isSpecial ? "Special" : "Regular")} Activity Prefund Deposits, up to the limit", prefunds),
            Working.Of(isSpecial ? "Less all Supplemental Deposits" : "Less Regular Activity Supplemental Deposits", deposits),
            Working.Of("Less Commitments", history.AllCommitments(day)),
            Working.Of("Less Other Qualifying Liquid Resources", resources.Other),
            Working.Of("Less calls that had not been paid by that day", called),
        ];
    }

    /// <summary>In the party with the largest need, the member whose own need rose most since the last day with needs.</summary>
    private static string PrimaryCause(NsccHistory history, Party largest, DateOnly day)
    {
        var before = history.LookBack(day.AddDays(-1), months: 1).LastOrDefault();
        return largest.Members.MaxBy(member => history.Need(member, day) - history.Need(member, before))!;
    }
}
