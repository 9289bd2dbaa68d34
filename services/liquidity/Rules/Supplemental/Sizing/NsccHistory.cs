namespace Backstop.Liquidity.Rules;

/// <summary>An Unaffiliated Member, or an Affiliated Family (Section 2).</summary>
internal sealed record Party(string Id, bool IsFamily, IReadOnlyList<string> Members)
{
    public string Name => IsFamily ? $"family {Id}" : Id;
}

/// <summary>The largest of some daily amounts, and the first day on which it was seen. Never below zero.</summary>
internal sealed record Peak(Money Amount, DateOnly? Date)
{
    public string When => Date is { } day ? $", on {day.Iso()}" : "";

    public static Peak Of(IEnumerable<DateOnly> days, Func<DateOnly, Money> amountOn)
    {
        var peak = new Peak(Money.Zero, null);
        foreach (var day in days)
        {
            if (amountOn(day) is var amount && amount > peak.Amount)
            {
                peak = new Peak(amount, day);
            }
        }

        return peak;
    }
}

/// <summary>NSCC's members, needs, resources and commitments, checked, with the terms that Rule 4(A), Section 2 defines on them.</summary>
public sealed class NsccHistory
{
    private readonly Dictionary<(DateOnly, string), Money> needs;
    private readonly List<DateOnly> days;
    private readonly List<NsccResources> resources;
    private readonly IReadOnlyList<Commitment> commitments;
    private readonly HashSet<string> memberIds;

    private NsccHistory(
        IReadOnlyList<NsccMember> members,
        IReadOnlyList<NsccNeed> needs,
        IReadOnlyList<NsccResources> resources,
        IReadOnlyList<Commitment> commitments,
        Rulebook rulebook)
    {
        this.needs = needs.ToDictionary(need => (need.Date, need.Id), need => need.Amount);
        days = [.. needs.Select(need => need.Date).Distinct().Order()];
        this.resources = [.. resources.OrderBy(row => row.Date)];
        this.commitments = commitments;
        memberIds = [.. members.Select(member => member.Id)];
        Rulebook = rulebook;
        AllParties = PartiesOf(members);
        Parties = PartiesOf(members.Where(member => member.IsCurrent));
    }

    public Rulebook Rulebook { get; }

    /// <summary>Those that can be providers, in the order of their ids.</summary>
    internal IReadOnlyList<Party> Parties { get; }

    /// <summary>With the members that have left or have yet to join.</summary>
    internal IReadOnlyList<Party> AllParties { get; }

    /// <summary>Deposits made through Backstop. The resources table may already show the prefunds, so the greater figure counts.</summary>
    internal IReadOnlyList<Holding> Holdings { get; private init; } = [];

    public static Decision<NsccHistory> Of(
        IReadOnlyList<NsccMember> members,
        IReadOnlyList<NsccNeed> needs,
        IReadOnlyList<NsccResources> resources,
        IReadOnlyList<Commitment> commitments,
        Rulebook rulebook,
        IReadOnlyList<Holding>? holdings = null)
    {
        var refusal = NsccChecks.Members(members)
            ?? NsccChecks.Needs(needs)
            ?? NsccChecks.Resources(resources)
            ?? NsccChecks.Commitments(commitments)
            ?? NsccChecks.Parties([.. needs.Select(need => need.Id), .. commitments.Select(row => row.Party)], members);
        return refusal is null ? new NsccHistory(members, needs, resources, commitments, rulebook) { Holdings = holdings ?? [] } : refusal;
    }

    internal Money AllCommitments(DateOnly day) => Commitment.InForce(commitments, day).Sum(commitment => commitment.Amount);

    /// <summary>The Commitments of a party, its members and their Designated Lenders.</summary>
    internal Money CommitmentsOf(Party party, DateOnly day) => Commitment.InForce(commitments, day)
        .Where(commitment => commitment.Party is { } id && (id == party.Id || party.Members.Contains(id)))
        .Sum(commitment => commitment.Amount);

    /// <summary>A day with no row is a need of zero.</summary>
    internal Money Need(string member, DateOnly day) => needs.GetValueOrDefault((day, member));

    /// <summary>A family's need is the sum of its members', unless a row under its own id gives it.</summary>
    internal Money Need(Party party, DateOnly day) => !memberIds.Contains(party.Id) && needs.TryGetValue((day, party.Id), out var given)
        ? given
        : party.Members.Sum(member => Need(member, day));

    internal Money PeakNeed(string member, IEnumerable<DateOnly> among) => Peak.Of(among, day => Need(member, day)).Amount;

    /// <summary>The Daily Liquidity Need: that of the party whose default would need the most.</summary>
    internal Money DailyNeed(DateOnly day) => AllParties.Select(party => Need(party, day)).DefaultIfEmpty().Max();

    /// <summary>The Business Days with needs, in so many months ending on a day. They start after the same day that long before.</summary>
    internal List<DateOnly> LookBack(DateOnly asOf, int months) => [.. DaysWithRows(asOf, months).Where(IsBusinessDay)];

    internal static Working LookBackWorking(string name, DateOnly asOf, int months) =>
        Working.Of(name, $"{asOf.AddMonths(-months).AddDays(1).Iso()} to {asOf.Iso()}");

    internal Refusal EmptyLookBack(string wanted, DateOnly asOf, int months, string rule) => new(
        "EmptyLookBack",
        $"There are no needs on {wanted} from {asOf.AddMonths(-months).AddDays(1).Iso()} to {asOf.Iso()}. "
        + (days.Count == 0 ? "Supply the nscc-needs table." : $"Those given run from {days[0].Iso()} to {days[^1].Iso()}. Check the date."),
        rule);

    internal IEnumerable<string> Warnings(DateOnly asOf, int months)
    {
        if (DaysWithRows(asOf, months).Where(day => !IsBusinessDay(day)).ToList() is [var first, ..] closed)
        {
            yield return $"Needs on days that are not NSCC Business Days were left out: {closed.Count} in all, first on {first.Iso()}.";
        }
    }

    /// <summary>Taking missing resources for zero would overstate every obligation.</summary>
    internal Refusal? UnlessResourcesFrom(DateOnly day) => resources.Count > 0 && resources[0].Date <= day
        ? null
        : new Refusal("MissingResources", $"The nscc-resources table has no row on or before {day.Iso()}. Add one.", Rule4A.Section(2));

    /// <summary>Prefund Deposits count only up to the Corporation's limits.</summary>
    internal NsccResources ResourcesOn(DateOnly day)
    {
        var row = resources.FindLast(dated => dated.Date <= day)!;
        return row with
        {
            RegularPrefund = Counted(row.RegularPrefund, SupplementalBasis.RegularPrefund, Parameters.SldRegularPrefundLimit),
            SpecialPrefund = Counted(row.SpecialPrefund, SupplementalBasis.SpecialPrefund, Parameters.SldSpecialPrefundLimit),
        };

        Money Counted(Money reported, SupplementalBasis basis, Parameter<Money> limit) => Money.Min(
            Money.Max(reported, Holdings.Where(held => held.Basis == basis).Sum(held => held.HeldOn(day))), Rulebook.Value(limit, day));
    }

    // Market infrastructures are neither Unaffiliated Members nor part of a family.
    private static List<Party> PartiesOf(IEnumerable<NsccMember> members) =>
    [
        .. members.Where(member => member.Kind != MemberKind.Infrastructure)
            .OrderBy(member => member.Id, StringComparer.Ordinal)
            .GroupBy(member => member.Family ?? member.Id)
            .Select(party => new Party(party.Key, party.First().Family is not null, [.. party.Select(member => member.Id)]))
            .OrderBy(party => party.Id, StringComparer.Ordinal),
    ];

    private bool IsBusinessDay(DateOnly day) => BusinessCalendar.Covers(day) && Rulebook.Nscc.IsBusinessDay(day);

    private IEnumerable<DateOnly> DaysWithRows(DateOnly asOf, int months) =>
        days.Where(day => day > asOf.AddMonths(-months) && day <= asOf);
}
