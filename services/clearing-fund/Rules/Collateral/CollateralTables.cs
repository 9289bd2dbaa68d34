namespace Backstop.ClearingFund.Rules;

/// <summary>What the operator's tables of collateral must satisfy.</summary>
public static class CollateralTables
{
    public const decimal HighestPrice = 1000;
    public const decimal MostYears = 100;

    public static Refusal? Check(IReadOnlyList<EligibleSecurity> rows)
    {
        if (rows.FirstOrDefault(row => row.Price is <= 0 or > HighestPrice) is { } bad)
        {
            return new(
                "InvalidPrice",
                $"{bad.Id}'s price is {bad.Price}. Give one per 100 of par, above 0 and at most {HighestPrice}, or leave it out.");
        }

        if (rows.GroupBy(row => row.Id).FirstOrDefault(same => same.DistinctBy(row => (row.Class, row.Issuer, row.Maturity)).Count() > 1)
            is { } differing)
        {
            return new("ConflictingRows", $"The rows for {differing.Key} differ in class, issuer or maturity. Make them agree.");
        }

        return Duplicates.AmongRows(rows.Select(row => $"{row.Id} on {row.PricedOn?.Iso()}"));
    }

    public static Refusal? Check(IReadOnlyList<HaircutBand> rows) =>
        rows.FirstOrDefault(row => row.Percent is < 0 or > 100 || row.FromYears is < 0 or > MostYears) is { } bad
            ? new(
                "InvalidHaircut",
                $"A {bad.Class} haircut is {bad.Percent} percent from {bad.FromYears} years. Both must be from 0 to 100.")
            : Duplicates.AmongRows(rows.Select(row => $"{row.Class} from {row.FromYears:0.##########} years on {row.From.Iso()}"));

    public static Refusal? Check(IReadOnlyList<ConcentrationLimit> rows) =>
        rows.FirstOrDefault(row => row.Percent is < 0 or > 100) is { } bad
            ? new("InvalidLimit", $"A {bad.Class} limit is {bad.Percent} percent. Give one from 0 to 100, or none to lift it.")
            : Duplicates.AmongRows(
                rows.Select(row => $"{row.Class} of {row.Issuer?.ToUpperInvariant() ?? "any issuer"} on {row.From.Iso()}"));
}
