using System.Globalization;
using Backstop.LossAllocation.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.LossAllocation;

/// <summary>A GSD Event Period from Monday 2026-03-02, in which A defaults.</summary>
internal static class Given
{
    public static DateOnly FirstDay { get; } = new(2026, 3, 2);

    public static DateTimeOffset Tuesday { get; } = Script.Time("2026-03-03 10:00");

    public static Money Dollars(string text) => Money.Dollars(decimal.Parse(text, CultureInfo.InvariantCulture));

    /// <summary>Members written <c>B=100</c>, or <c>B=100/400</c> for an Average RFD of 100 and a first-day RFD of 400.</summary>
    public static TierOnePeriod Period(string members, DateOnly? firstDay = null) => new(
        firstDay ?? FirstDay,
        [
            .. members.Split(' ').Select(member => member.Split('=', '/'))
                .Select(part => new LiableMember(part[0], Dollars(part[1]), 1, Dollars(part[^1]))),
        ]);

    public static Loss Loss(decimal dollars, long number = 1, string? defaulter = "A", DateTimeOffset? at = null) => new()
    {
        Id = $"e/GSD/{number}",
        Number = number,
        Division = Division.GSD,
        Event = "e",
        Period = FirstDay,
        Amount = Money.Dollars(dollars),
        Defaulter = defaulter,
        IsHeld = false,
        Waiting = Money.Dollars(dollars),
        WaitingSince = at ?? Tuesday,
    };

    public static TierOneResult Allocate(this TierOnePeriod period, DateTimeOffset at, params IEnumerable<Loss> losses) =>
        TierOne.Allocate(period, losses.Select(loss => loss with { Period = period.FirstDay }), at, at, Rulebook.AsFiled);

    public static TierOneResult Then(this TierOneResult earlier, string at, params Loss[] more) =>
        earlier.Period.Allocate(Script.Time(at), [.. earlier.Losses, .. more.Select(loss => loss with { WaitingSince = Script.Time(at) })]);

    public static TierOneResult Withdraw(this TierOneResult earlier, string member, string effective = "2026-06-01")
    {
        var (period, round) = (earlier.Period, earlier.Period.Rounds[^1]);
        var withdrawal = Withdrawal.From(Guid.NewGuid(), member, round, round.OpenedAt, Days.Of(effective), period.Members);
        return earlier with { Period = period with { Withdrawals = [.. period.Withdrawals, withdrawal] } };
    }

    /// <summary>Such as <c>1: B=60 C=40 | 2: B=6 C=4</c>, by round.</summary>
    public static string Charged(this TierOneResult result) => string.Join(
        " | ", result.Allocations.Where(each => each.Charges.Count > 0).Select(each => $"{each.Round.Number}: {each.Charges.Charged()}"));

    public static string Charged(this IEnumerable<ExplainedCharge> charges) =>
        string.Join(' ', charges.Select(each => $"{each.Charge.Member}={each.Charge.Amount.Plain()}"));
}
