using Backstop.Liquidity.Rules;

namespace Backstop.Tests.Unit.Liquidity;

/// <summary>Studies as of 2026-06-30, with amounts in billions. F1 and F2 are affiliates.</summary>
internal static class Studies
{
    public const decimal Cent = 0.01m / 1_000_000_000;

    public static DateOnly AsOf => new(2026, 6, 30);

    public static IReadOnlyList<GsdMember> Members { get; } =
        [.. "A,B,C,F1,F2".Split(',').Select(id => new GsdMember(id, MemberKind.Dealer, AsOf.AddYears(-5), id[0] == 'F' ? "F" : null))];

    public static Money Billions(decimal billions) => Money.Dollars(billions * 1_000_000_000);

    public static Observation Need(string member, decimal receive, decimal deliver = 1, decimal fundsOnly = 0, string on = "2026-06-30") =>
        new(Days.Of(on), member, Billions(receive), Billions(deliver), Billions(fundsOnly));

    public static CclfStudy Study(params Observation[] needs) => CclfSizing.Study(AsOf, Members, needs, Rulebook.AsFiled).Value;

    public static IndividualAmounts Of(this CclfStudy study, string member) => study.Members.Single(each => each.Member == member);
}
