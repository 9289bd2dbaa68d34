using Backstop.Liquidity.Rules;

namespace Backstop.Tests.Unit.Liquidity;

/// <summary>NSCC's tables in shorthand.</summary>
/// <param name="Members">Such as <c>A B:FAMILY</c>. <c>X!</c> is a market infrastructure, and <c>X-</c> has left.</param>
/// <param name="Needs">Such as <c>2026-06-30 A=50 B=30; 2026-07-01 A=7</c>.</param>
internal sealed record Nscc(string Members, string Needs)
{
    public NsccResources[] Resources { get; init; } = [Row("2020-01-02")];

    public Commitment[] Commitments { get; init; } = [];

    public Holding[] Holdings { get; init; } = [];

    public Rulebook Rulebook { get; init; } = Rulebook.AsFiled;

    public static Money M(decimal dollars) => Money.Dollars(dollars);

    public static NsccResources Row(string date, decimal required = 0, decimal regular = 0, decimal special = 0, decimal other = 0) =>
        new(Days.Of(date), M(required), M(regular), M(special), M(other));

    public static Holding Held(SupplementalBasis basis, decimal amount, string from = "2026-01-05", string until = "2026-12-15") =>
        new(Guid.NewGuid(), "A", basis, M(amount), Days.Of(from), Days.Of(until));

    public static Demand Owed(SupplementalBasis basis, decimal amount, string dueOn, string until = "2026-12-15") =>
        new(Guid.NewGuid(), "A", basis, M(amount), Days.Of(dueOn), NewYork.Close(Days.Of(dueOn)), Days.Of(until));

    /// <summary>Obligations and deposits, such as <c>A=50/0 B=30/15</c>, or the reason for a refusal.</summary>
    public static string Show(Decision<SupplementalStudy> study) => study.Refusal?.Reason
        ?? string.Join(
            ' ', study.Value.Members.Select(each => $"{each.Member}={each.Obligation.ToDecimal():0.##}/{each.Deposit.ToDecimal():0.##}"));

    public Nscc With(string parameter, decimal value) =>
        this with { Rulebook = Rulebook.WithParameter(parameter, BusinessCalendar.First, value).Value };

    public Decision<NsccHistory> History() => NsccHistory.Of(
        [
            .. Members.Split(' ').Select(member => new NsccMember(
                member.TrimEnd('!', '-').Split(':')[0],
                member.EndsWith('!') ? MemberKind.Infrastructure : MemberKind.Dealer,
                member.TrimEnd('!', '-').Split(':').ElementAtOrDefault(1),
                member.EndsWith('-'))),
        ],
        [
            .. from day in Needs.Split("; ")
               let words = day.Split(' ')
               from need in words.Skip(1).Select(word => word.Split('='))
               select new NsccNeed(Days.Of(words[0]), need[0], Money.Parse(need[1]).Value),
        ],
        Resources,
        Commitments,
        Rulebook,
        Holdings);

    public Decision<SupplementalStudy> Regular(string asOf = "2026-06-30") =>
        History().Refusal ?? RegularActivity.Study(History().Value, Days.Of(asOf), Days.Of(asOf));

    public Decision<SupplementalStudy> Special(string asOf = "2026-03-13", decimal regularDeposits = 0) =>
        SpecialActivity.Study(History().Value, Days.Of(asOf), M(regularDeposits));

    public Decision<SupplementalStudy> Daily(decimal resources, decimal? proRataAbove = null, string asOf = "2026-06-30") =>
        DailyActivity.Study(History().Value, Days.Of(asOf), M(resources), proRataAbove is { } above ? M(above) : null);
}
