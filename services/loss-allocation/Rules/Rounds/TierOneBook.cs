using System.Collections.Immutable;

namespace Backstop.LossAllocation.Rules;

/// <summary>How much a liable member can still be charged in a round, and why.</summary>
/// <param name="Figures">Its Average RFD and cap.</param>
/// <param name="Limit">The most that it pays in this round.</param>
/// <param name="Charged">What earlier losses in this round took of that.</param>
/// <param name="Reasons">What lowered its limit below its cap.</param>
public sealed record Room(LiableMember Figures, Money Limit, Money Charged, IReadOnlyList<Working> Reasons)
{
    public Money Left => (Limit - Charged).AtLeastZero();
}

/// <summary>All that decides one Event Period's rounds.</summary>
/// <param name="Period">The Period's first day.</param>
/// <param name="Members">Those liable in it.</param>
public sealed record TierOneBook(DateOnly Period, IReadOnlyList<LiableMember> Members)
{
    /// <summary>This Period's, in order.</summary>
    public ImmutableList<Round> Rounds { get; init; } = [];

    /// <summary>The Division's Tier One charges that stand: this Period's, and any Period's for members that have withdrawn.</summary>
    public ImmutableList<Charge> Charges { get; init; } = [];

    /// <summary>The Division's withdrawals that stand.</summary>
    public IReadOnlyList<Withdrawal> Withdrawals { get; init; } = [];

    /// <summary>The room of each member that is liable for a loss in a round. Nobody shares in the loss from its own default.</summary>
    public IReadOnlyList<Room> RoomIn(Round round, string? defaulter)
    {
        var charges = Charges.ToLookup(charge => charge.Member);
        var withdrawals = Withdrawals.Where(each => each.Governs(Period)).ToLookup(each => each.Member);
        return
        [
            .. from member in Members
               let withdrawal = withdrawals[member.Member].MinBy(each => each.SubmittedAt)
               where member.Member != defaulter && withdrawal?.IsIn(round) is not false
               select RoomOf(member, round, charges[member.Member], withdrawal),
        ];
    }

    private static Room RoomOf(LiableMember member, Round round, IEnumerable<Charge> charges, Withdrawal? withdrawal)
    {
        Money Sum(Func<Charge, bool> counts) =>
            charges.Where(counts).Sum(charge => member.SegregatedRepo ? charge.SegregatedPart : charge.Amount - charge.SegregatedPart);
        bool InThisRound(Charge charge) => charge.Period == round.Period && charge.Round == round.Number;

        var (limit, reasons) = (member.Cap, new List<Working>());
        void LimitTo(string what, Money most, string spentOn, Money spent)
        {
            limit = Money.Min(limit, (most - spent).AtLeastZero());
            reasons.AddRange([Working.Of(what, most), Working.Of($"Less what you were charged {spentOn}", spent)]);
        }

        if (member.BrokerLimit is { } brokerLimit)
        {
            LimitTo(
                "A broker's limit for the whole Event Period",
                brokerLimit,
                "in its other rounds",
                Sum(each => each.Period == round.Period && !InThisRound(each)));
        }

        if (withdrawal is not null)
        {
            var cap = member.SegregatedRepo ? withdrawal.SegregatedCap : withdrawal.Cap - withdrawal.SegregatedCap;
            LimitTo(
                "Your cap as fixed when you withdrew",
                cap,
                "since, in other rounds",
                Sum(each => withdrawal.Counts(each) && !InThisRound(each)));
        }

        return new(member, limit, Sum(InThisRound), reasons);
    }
}
