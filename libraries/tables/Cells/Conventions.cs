namespace Backstop.Tables;

/// <summary>How a file writes something, and what shows it.</summary>
internal sealed record Convention<T>(T Value, string Because, bool IsStated = false);

/// <summary>A file writes its amounts one way and its dates one way: as an option says, or as the first telling cell shows.</summary>
internal sealed class Conventions
{
    public const string DecimalOption = "--decimal";

    private readonly Header header;
    private readonly Lazy<Convention<DecimalMark>?> mark;
    private readonly Lazy<Convention<DateOrder>?> order;
    private readonly Lazy<string?> halfConverted;

    public Conventions(Header header, ReadOptions options)
    {
        this.header = header;
        var amounts = header.CellsOf(CellTypes.Amount, CellTypes.Figure, CellTypes.PricePer100, CellTypes.Duration);
        var dates = header.CellsOf(CellTypes.Date, CellTypes.SeriesDate);
        Convention<DateOrder>? OrderShown() => FirstTelling(dates, text => Dates.OrderShownBy(Dates.WithCentury(text)));

        // Commas between the cells suggest a point, so an option that may be for another file does not settle a comma.
        mark = new(() => Settled(
            options, DecimalOption, options.DecimalMark, () => FirstTelling(amounts, Amounts.MarkShownBy), isOpen: !IsCommaSeparated));
        order = new(() => Settled(options, "--dates", options.Dates, OrderShown, isOpen: true));
        halfConverted = new(() => dates.Any(each => each.Cell.Day > 12) ? null : OrderShown()?.Because);
    }

    public Convention<DecimalMark>? DecimalMark => mark.Value;

    public Convention<DateOrder>? DateOrder => order.Value;

    public bool IsCommaSeparated => header.Sheet.Separator == ',';

    /// <summary>
    /// A date that a workbook holds as text, if its other dates look swapped. A spreadsheet that opens text in the other order
    /// converts just the dates that it can, which are those of the first twelve days.
    /// </summary>
    public string? LeftAsText => halfConverted.Value;

    private static Convention<T>? Settled<T>(ReadOptions options, string option, T? stated, Func<Convention<T>?> shown, bool isOpen)
        where T : struct
    {
        if (stated is not { } value)
        {
            return shown();
        }

        var own = options.AreForSeveralFiles ? shown() : null;
        return own is not null && !own.Value.Equals(value)
            ? own
            : new(value, option, IsStated: !options.AreForSeveralFiles || own is not null || isOpen);
    }

    private static Convention<T>? FirstTelling<T>(IEnumerable<(int Line, Cell Cell)> cells, Func<string, T?> shownBy)
        where T : struct => cells
        .Where(each => !each.Cell.IsNumber)
        .Select(each => shownBy(each.Cell.Text) is { } shown
            ? new Convention<T>(shown, $"{Problems.Quote(each.Cell.Text)} on line {each.Line}")
            : null)
        .FirstOrDefault(convention => convention is not null);
}
