namespace Backstop.WebConsole;

/// <param name="Name">In the legend.</param>
/// <param name="Style">A class in the style sheet, which gives it a colour and a dash.</param>
/// <param name="Points">In the order of X: a day's number, or dollars.</param>
/// <param name="Steps">Each value stands until the next.</param>
public sealed record Series(string Name, string Style, IReadOnlyList<(double X, Money Y)> Points, bool Steps = false);

/// <summary>Places values between two coordinates of a chart.</summary>
public sealed record Scale(double Least, double Most, double From, double To)
{
    /// <summary>From zero to a round figure at or above the largest amount.</summary>
    public static Scale OfDollars(double largest, double from, double to)
    {
        var step = RoundStep(Math.Max(largest, 1));
        return new(0, Math.Ceiling(Math.Max(largest, 1) / step) * step, from, to);
    }

    public double At(double value) => Math.Round(From + ((To - From) * (value - Least) / Math.Max(Most - Least, 1e-9)), 1);

    public IEnumerable<(double At, string Label)> DollarTicks()
    {
        var step = RoundStep(Most);
        return Enumerable.Range(0, (int)Math.Floor((Most / step) + 1e-6) + 1).Select(tick => (At(tick * step), Words.Rounded(tick * step)));
    }

    /// <summary>For a scale of days' numbers.</summary>
    public IEnumerable<(double At, string Label)> DayTicks(int most) => Enumerable.Range(0, most)
        .Select(tick => (int)Math.Round(Least + ((Most - Least) * tick / (most - 1)))).Distinct()
        .Select(day => (At(day), DateOnly.FromDayNumber(day).Iso()));

    private static double RoundStep(double largest)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(largest / 5)));
        return ((double[])[1, 2, 2.5, 5, 10]).First(multiple => multiple * power * 5 >= largest * (1 - 1e-9)) * power;
    }
}
