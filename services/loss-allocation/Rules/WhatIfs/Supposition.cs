namespace Backstop.LossAllocation.Rules;

/// <summary>A Division as it would stand on the first day of the supposed Event Period.</summary>
/// <remarks>Its RFDs, less Legal Risk, are for the twelve months before.</remarks>
public sealed record SupposedDivision(
    Division Division, IReadOnlyList<TierOneMember> Roster, IReadOnlyList<StandingRfd> Rfds, IReadOnlyDictionary<string, Money> Deposits)
{
    /// <summary>Null where nothing has happened yet, as on tables.</summary>
    public PeriodSoFar? SoFar { get; init; }

    /// <summary>Each member's Permitted Margin Affiliates, whose deposits meet what its own resources leave.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Affiliates { get; init; } = new Dictionary<string, IReadOnlyList<string>>();

    internal IReadOnlyDictionary<string, Counterparty> Counterparties => SoFar?.Counterparties ?? new Dictionary<string, Counterparty>();

    /// <summary>As the Period's first loss fixed them, or else as they would be fixed now.</summary>
    public (IReadOnlyList<LiableMember> Figures, IReadOnlyList<string> Missing) FiguresIn(EventPeriod period, Rulebook rulebook) =>
        SoFar?.Figures is { } figures ? (figures, []) : AverageRfds.Fix(period, Roster, Rfds, rulebook);
}

/// <summary>A member defaults on a day, with a loss in each of some Divisions before its deposit is applied.</summary>
public sealed record SupposedDefault(string Member, DateOnly Day, IReadOnlyDictionary<Division, Money> Losses)
{
    public string Event { get; init; } = $"{Member}-default";

    /// <summary>False for a loss that no deposit meets, and from which no member is spared. <see cref="Member"/> is then a label.</summary>
    public bool HasDefaulter { get; init; } = true;

    /// <summary>Other resources, off-market parts and bilateral results, where a Division's loss has any.</summary>
    public IReadOnlyList<LossTerms> Terms { get; init; } = [];

    public string? Defaulter => HasDefaulter ? Member : null;

    public LossTerms TermsIn(Division division) =>
        (Terms.FirstOrDefault(terms => terms.Division == division) ?? new(division, Money.Zero)) with { Amount = Losses[division] };
}

/// <summary>Defaults that have not happened, in the order of their days and all in one Event Period, with its contribution.</summary>
public sealed record Supposition(
    IReadOnlyList<SupposedDivision> Divisions, IReadOnlyList<SupposedDefault> Defaults, CorporateContribution Contribution)
{
    public Rulebook Rulebook { get; init; } = Rulebook.AsFiled;

    /// <summary>On a live book: the present. Nothing is supposed to happen before it.</summary>
    public DateTimeOffset Now { get; init; }

    /// <summary>These members withdraw in the first round whose window is open.</summary>
    public IReadOnlyList<string> Withdrawing { get; init; } = [];

    /// <summary>On a live book: a member that has withdrawn, and is supposed to void that by trading.</summary>
    public string? Voiding { get; init; }

    /// <summary>On a live book: real losses that are held. Every later loss waits behind them.</summary>
    public IReadOnlyList<HeldDetermination> Held { get; init; } = [];

    /// <summary>On a live book: the other Event Periods whose rounds are not over, each with its <c>SoFar</c>.</summary>
    public IReadOnlyList<SupposedDivision> OtherPeriods { get; init; } = [];

    public SupposedDivision In(Division division) => Divisions.Single(given => given.Division == division);

    /// <summary>A Division's Period opens with its own first default, unless one is open.</summary>
    public EventPeriod PeriodIn(Division division) => Divisions.FirstOrDefault(given => given.Division == division)?.SoFar?.Period
        ?? EventPeriod.For(division, Defaults.First(supposed => supposed.Losses.ContainsKey(division)).Day, [], Rulebook);

    /// <summary>The same, with another amount for the last default's loss in one Division.</summary>
    public Supposition WithLastLoss(Division division, Money amount)
    {
        var last = LastDefaultIn(division);
        var changed = last with { Losses = new Dictionary<Division, Money>(last.Losses) { [division] = amount } };
        return this with { Defaults = [.. Defaults.Select(supposed => supposed.Member == last.Member ? changed : supposed)] };
    }

    public SupposedDefault LastDefaultIn(Division division) => Defaults.Last(supposed => supposed.Losses.ContainsKey(division));

    /// <summary>The withdrawal that a member has really given, if it limits what it pays for the supposed losses.</summary>
    public Withdrawal? WithdrawalOf(string member, Division division) =>
        In(division).SoFar?.Withdrawals.FirstOrDefault(given => given.Member == member && given.AppliesTo(PeriodIn(division).FirstDay));

    /// <summary>Once its membership has ended, no trade of its is taken.</summary>
    public bool CanVoid(Withdrawal withdrawal) => NewYork.DayOf(Now) < withdrawal.EffectiveDate;

    internal Refusal? Check()
    {
        if (Defaults.Count == 0 || Defaults.DistinctBy(supposed => supposed.Member).Count() < Defaults.Count)
        {
            return new("InvalidDefaults", "Name at least one defaulter, and each only once.");
        }

        if (Defaults.Zip(Defaults.Skip(1)).Any(pair => pair.Second.Day < pair.First.Day))
        {
            return new("InvalidDefaults", "Give the defaults in the order of their days.");
        }

        var losses = Defaults.SelectMany(supposed =>
            supposed.Losses.Select(loss => NamedDivisions.UnlessFicc(loss.Key) ?? Check(supposed, loss.Key, loss.Value)));
        var strangers = Withdrawing.Where(member => !Divisions.Any(given => given.Roster.Any(known => known.Member == member)))
            .Select(member => new Refusal("UnknownMember", $"{member} is not a Tier One member of these Divisions. Check the id."));
        return losses.Concat(strangers).FirstOrDefault(refusal => refusal is not null);
    }

    private Refusal? Check(SupposedDefault supposed, Division division, Money loss)
    {
        var known = Divisions.FirstOrDefault(given => given.Division == division);
        if (known is null || (supposed.HasDefaulter && !known.Deposits.ContainsKey(supposed.Member)))
        {
            return Refusal.UnknownMember(division, supposed.Member);
        }

        var lastDay = PeriodIn(division).LastDay;
        return supposed.Day > lastDay
            ? new("AnotherPeriod", $"{supposed.Member} would default after the Event Period ends on {lastDay.Iso()}. Use a drill for that.")
            : Refusal.IfNegative(loss, $"{division} loss of {supposed.Member}")
                ?? supposed.TermsIn(division).Check(supposed.Defaulter, known.Counterparties);
    }
}
