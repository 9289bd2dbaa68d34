namespace Backstop.ClearingFund.Rules;

/// <summary>What market data must satisfy, however it comes.</summary>
public static class MarketChecks
{
    private const decimal LongestTenor = 1_200;

    public static Refusal? UnlessDistinct(IEnumerable<string> keys) =>
        keys.CountBy(key => key).FirstOrDefault(key => key.Value > 1).Key is { } twice
            ? new("DuplicateRow", $"There are two rows for {twice}. Keep one.")
            : null;

    public static Refusal? Check(SecurityData security) => security switch
    {
        { Price: <= 0 or >= 1_000 } =>
            new("InvalidSecurity", $"{security.Id} has a price of {security.Price}. Give it per 100 of par, or leave it out."),
        { KeyRateDurations: { } durations } when durations.Any(duration => Math.Abs(duration.Value) > 100) =>
            new("InvalidSecurity", $"{security.Id} has a key-rate duration beyond 100. Give it in years."),
        _ => UnlessTenors(security.KeyRateDurations ?? [], security.Id),
    };

    public static Refusal? Check(YieldCurve curve)
    {
        if (curve.Percents.Any(point => point.Value is < -5 or > 30))
        {
            return new(
                "YieldsNotInPercent", $"A yield on {curve.Date.Iso()} is not from -5 to 30. If they are basis points, divide by 100.");
        }

        if (curve.Percents.Any(point => point.Months >= 84) && curve.LooksLikeFractions)
        {
            return new(
                "YieldsNotInPercent", $"No yield on {curve.Date.Iso()} is 0.2 percent or more. If they are fractions, multiply by 100.");
        }

        return TenorFigure.StrayYieldIn(curve.Percents) is { } stray
            ? new("YieldsNotInPercent", $"{stray} on {curve.Date.Iso()} {TenorFigure.WhyStray}")
            : UnlessTenors(curve.Percents, curve.Date.Iso());
    }

    public static Refusal? Check(IndexLevel level) => level.Level > 0
        ? null
        : new("InvalidIndexLevel", $"{level.Index} is {level.Level} on {level.Date.Iso()}. Give a level above zero, or leave the day out.");

    private static Refusal? UnlessTenors(IReadOnlyList<TenorFigure> figures, string whose) =>
        figures.Any(each => each.Months is <= 0 or > LongestTenor) || figures.DistinctBy(each => each.Months).Count() < figures.Count
            ? new("InvalidTenor", $"The tenors of {whose} must differ, and be above zero and at most {LongestTenor:N0} months. Check them.")
            : null;
}
