namespace Backstop.Membership.Rules;

/// <summary>What an operator may require of a member on the Watch List (GSD Rule 3, Section 12; MBSD Rule 3, Section 11).</summary>
public static class WatchList
{
    public static Decision<Member> Set(Member member, bool listed) => member.OnWatchList == listed
        ? new Refusal(
            "NoChange", $"{member.Id} is {(listed ? "already" : "not")} on {member.Division}'s Watch List. There is nothing to do.")
        : member with { OnWatchList = listed, Measures = [] };

    public static Decision<Member> Impose(Member member, WatchListMeasure measure, Money? amount)
    {
        var takesAmount = measure is WatchListMeasure.MoreDeposit or WatchListMeasure.CallIntradayVar;
        var onlyIn = measure switch
        {
            WatchListMeasure.CallIntradayVar => Division.MBSD,
            WatchListMeasure.SuspendForwardMarkCredits or WatchListMeasure.HoldGcfCollateral => Division.GSD,
            _ => member.Division,
        };
        var refusal = amount switch
        {
            _ when !member.OnWatchList => new(
                "NotOnWatchList", $"{member.Id} is not on the Watch List. Put it there first.", Citations.WatchList),
            _ when member.Division != onlyIn => new(
                "WrongDivision", $"{measure} applies only in {onlyIn}. Choose another measure.", Citations.WatchList),
            null => takesAmount ? new("MissingField", $"{measure} needs an amount. Give one.") : null,
            { } given =>
                takesAmount ? Refusal.UnlessPositive(given, "amount") : new("InvalidField", $"{measure} takes no amount. Remove it."),
        };
        return refusal is null ? member with { Measures = member.Measures.Remove(measure).Add(measure) } : refusal;
    }

    public static Decision<Member> Lift(Member member, WatchListMeasure measure) => member.Measures.Contains(measure)
        ? member with { Measures = member.Measures.Remove(measure) }
        : new Refusal("NoChange", $"{measure} is not in force for {member.Id}. There is nothing to lift.");
}
