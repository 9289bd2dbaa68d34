namespace Backstop.LossAllocation.Rules;

/// <summary>Section 7 lets a round begin while members may still withdraw from the one before. An operator decides that.</summary>
public static class EarlyRound
{
    /// <summary>The Period whose next round opens. It must be named if losses wait in several.</summary>
    public static Decision<DateOnly> Period(Division division, DateOnly? named, IEnumerable<Loss> losses) =>
        losses.Where(loss => loss.Waiting.IsPositive && (named is null || loss.Period == named)).Select(loss => loss.Period)
            .Distinct().ToList() switch
        {
            [var only] => only,
            [] => new Refusal(
                "NothingWaiting",
                $"No {division} loss waits for a round{(named is null ? "" : " in that Event Period")}. There is none to open."),
            var several => new Refusal(
                "PeriodNotNamed",
                $"Losses wait in the Event Periods from {string.Join(" and ", several.Select(day => day.Iso()))}. Name one."),
        };
}
