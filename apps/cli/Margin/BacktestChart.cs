using System.Globalization;
using System.Xml.Linq;
using Backstop.ClearingFund.Rules;

namespace Backstop.Cli.Margin;

/// <summary>Margin against the losses that followed, as SVG, with a panel for each account.</summary>
internal sealed class BacktestChart
{
    public const int MostPanels = 8;

    private const int Width = 1100;
    private const int PanelHeight = 340;
    private const int Left = 80;
    private const int Right = Width - 30;
    private const int Top = 70;
    private const int Bottom = PanelHeight - 36;
    private const string LossColour = "#b4bcc6";
    private const string VarColour = "#0072b2";
    private const string MarginColour = "#e69f00";
    private const string ExceptionColour = "#c1121f";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly BacktestDay[] days;
    private readonly double step;
    private readonly double highest;

    private BacktestChart(BacktestDay[] days)
    {
        this.days = days;
        var most = Math.Max(days.Max(day => Dollars(Money.Max(day.Loss, day.Margin))), 10);
        var power = Math.Pow(10, Math.Floor(Math.Log10(most / 6)));
        step = new[] { power, 2 * power, 5 * power, 10 * power }.First(each => most / each <= 6);
        highest = Math.Ceiling(most / step) * step;
    }

    public static string Draw(IReadOnlyList<(BacktestCompleted Summary, BacktestDay[] Days)> accounts)
    {
        var height = accounts.Count * PanelHeight;
        var chart = Shape(
            "svg",
            ("width", Width),
            ("height", height),
            ("viewBox", $"0 0 {Width} {height}"),
            ("font-family", "sans-serif"),
            ("font-size", 13));
        chart.Add(
            new XElement(Svg + "title", "Margin against losses"), Shape("rect", ("width", Width), ("height", height), ("fill", "white")));
        foreach (var (index, (summary, days)) in accounts.Index())
        {
            var drawing = new BacktestChart(days);
            var panel = Shape("g", ("transform", $"translate(0 {index * PanelHeight})"));
            panel.Add(Heading(summary), drawing.Axes(), drawing.Series());
            chart.Add(panel);
        }

        return chart + "\n";
    }

    private static double Dollars(Money amount) => (double)amount.ToDecimal();

    private static XElement Shape(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(each => new XAttribute(each.Name, each.Value)));

    private static XElement Text(string text, double x, double y, params (string, object)[] more)
    {
        var element = Shape("text", [("x", x), ("y", y), ("fill", "#222"), .. more]);
        element.Add(text);
        return element;
    }

    private static XElement Path(string colour, double width, IEnumerable<string> strokes) =>
        Shape("path", ("d", string.Concat(strokes)), ("fill", "none"), ("stroke", colour), ("stroke-width", width));

    private static IEnumerable<XElement> Heading(BacktestCompleted summary)
    {
        var (alone, with) = (summary.VarAlone, summary.WithCoverageComponent);
        var title = $"{Terminal.Safe(summary.Account)}: margin against the loss that followed, {summary.From.Iso()} to {summary.To.Iso()}";
        yield return Text(title, Left, 26, ("font-size", 16), ("font-weight", "bold"));
        (string Colour, string Label, int X)[] legend =
        [
            (LossColour, "Loss", Left),
            (VarColour, $"{summary.Model} VaR: covers {alone.Percent:0.00}%", Left + 90),
            (MarginColour, $"With the Coverage Component: {with.Percent:0.00}%", Left + 360),
            (ExceptionColour, $"Loss above both: {with.Exceptions:N0} of {with.Days:N0} days", Left + 690),
        ];
        foreach (var (colour, label, x) in legend)
        {
            yield return Shape("circle", ("cx", x + 5), ("cy", 46), ("r", 5), ("fill", colour));
            yield return Text(label, x + 16, 51);
        }
    }

    private static string Short(double dollars) => dollars switch
    {
        >= 1e9 => $"${dollars / 1e9:0.##}bn",
        >= 1e6 => $"${dollars / 1e6:0.##}m",
        >= 1e3 => $"${dollars / 1e3:0.##}k",
        _ => $"${dollars:0.##}",
    };

    private double X(DateOnly date)
    {
        var (first, last) = (days[0].Date.DayNumber, days[^1].Date.DayNumber);
        return Math.Round(Left + ((Right - Left) * (double)(date.DayNumber - first) / Math.Max(last - first, 1)), 1);
    }

    private double Y(double dollars) => Math.Round(Bottom - ((Bottom - Top) * dollars / highest), 1);

    private IEnumerable<XElement> Axes()
    {
        for (var line = 0; line <= Math.Round(highest / step); line++)
        {
            yield return Path(line == 0 ? "#555" : "#e4e4e4", 1, [$"M{Left} {Y(line * step)}H{Right}"]);
            yield return Text(Short(line * step), Left - 8, Y(line * step) + 4, ("text-anchor", "end"));
        }

        var byYear = days[^1].Date.Year - days[0].Date.Year >= 3;
        var starts = days.Select(day => new DateOnly(day.Date.Year, byYear ? 1 : day.Date.Month, 1)).Distinct()
            .Where(start => start >= days[0].Date.AddDays(-4)).DefaultIfEmpty(days[0].Date).ToList();
        foreach (var start in starts.Where((_, index) => index % (((starts.Count - 1) / (byYear ? 20 : 12)) + 1) == 0))
        {
            var x = Math.Max(X(start), Left);
            yield return Path("#555", 1, [$"M{x} {Bottom}v5"]);
            yield return Text(
                start.ToString(byYear ? "yyyy" : "MMM yyyy", CultureInfo.InvariantCulture), x, Bottom + 20, ("text-anchor", "middle"));
        }
    }

    private IEnumerable<XElement> Series()
    {
        IEnumerable<string> Line(Func<BacktestDay, Money> amount) =>
            days.Select((day, index) => $"{(index == 0 ? 'M' : 'L')}{X(day.Date)} {Y(Dollars(amount(day)))}");

        yield return Path(
            LossColour, 0.8, days.Where(day => day.Loss.IsPositive).Select(day => $"M{X(day.Date)} {Bottom}V{Y(Dollars(day.Loss))}"));
        yield return Path(MarginColour, 2, Line(day => day.Margin));
        yield return Path(VarColour, 1.4, Line(day => day.ValueAtRisk));
        foreach (var day in days.Where(day => day.Loss > day.Margin))
        {
            var dot = Shape("circle", ("cx", X(day.Date)), ("cy", Y(Dollars(day.Loss))), ("r", 2.8), ("fill", ExceptionColour));
            dot.Add(new XElement(Svg + "title", $"{day.Date.Iso()}: lost {day.Loss.Display()} against {day.Margin.Display()}"));
            yield return dot;
        }
    }
}
