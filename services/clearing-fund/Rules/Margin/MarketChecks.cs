namespace Backstop.ClearingFund.Rules;

/// <summary>What market data must satisfy, however it comes.</summary>
public static class MarketChecks
{
    private const decimal LongestTenor = 1_200;

    public static Refusal? Check(SecurityData security) => security switch
    {
        { Price: <= 0 or >= 1_000 } =>
            new("InvalidSecurity", $"{security.Id} has a price of {security.Price}. Give it per 100 of par, or leave it out."),
        { KeyRateDurations: { } durations } when durations.Any(duration => Math.Abs(duration.Value) > 100) =>
            new("InvalidSecurity", $"{security.Id} has a key-rate duration beyond 100. Give it in years."),
        _ => UnlessTenors(security.KeyRateDurations ?? [], security.Id),
    };

    public static Refusal? Check(YieldCurve curve) => curve.Percents switch
    {
        var yields when yields.Any(point => point.Value is < -5 or > 30) =>
            new("YieldsNotInPercent", $"A yield on {curve.Date.Iso()} is not from -5 to 30. If they are basis points, divide by 100."),
        var yields when yields.Any(point => point.Months >= 84) && curve.LooksLikeFractions =>
            new("YieldsNotInPercent", $"No yield on {curve.Date.Iso()} is 0.2 percent or more. If they are fractions, multiply by 100."),
        var yields when TenorFigure.StrayYieldIn(yields) is { } stray =>
            new("YieldsNotInPercent", $"{stray} on {curve.Date.Iso()} {TenorFigure.WhyStray}"),
        var yields => UnlessTenors(yields, curve.Date.Iso()),
    };

    public static Refusal? Check(IndexLevel level) => level.Level > 0
        ? null
        : new("InvalidIndexLevel", $"{level.Index} is {level.Level} on {level.Date.Iso()}. Give a level above zero, or leave the day out.");

    private static Refusal? UnlessTenors(IReadOnlyList<TenorFigure> figures, string whose) =>
        figures.Any(point => point.Months is <= 0 or > LongestTenor) || figures.DistinctBy(point => point.Months).Count() < figures.Count
            ? new("InvalidTenor", $"The tenors of {whose} must differ, and be above zero and at most {LongestTenor:N0} months. Check them.")
            : null;
}
