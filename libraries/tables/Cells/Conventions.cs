namespace Backstop.Tables;

/// <summary>How a file writes something, and what shows it.</summary>
internal sealed record Convention<T>(T Value, string Because, bool IsStated = false);

/// <summary>A file writes its amounts one way and its dates one way: as an option says, or as the first telling cell shows.</summary>
internal sealed class Conventions(Header header, ReadOptions options)
{
    private readonly Lazy<Convention<DecimalMark>?> mark = new(() => options.DecimalMark is { } stated
        ? new(stated, "--decimal", IsStated: true)
        : FirstTelling(header.CellsOf(CellTypes.Amount, CellTypes.Figure, CellTypes.PricePer100, CellTypes.Duration), Amounts.MarkShownBy));

    private readonly Lazy<Convention<DateOrder>?> order = new(() => options.Dates is { } stated
        ? new(stated, "--dates", IsStated: true)
        : FirstTelling(header.CellsOf(CellTypes.Date, CellTypes.SeriesDate), text => Dates.OrderShownBy(Dates.WithCentury(text))));

    public Convention<DecimalMark>? DecimalMark => mark.Value;

    public Convention<DateOrder>? DateOrder => order.Value;

    public bool IsCommaSeparated => header.Sheet.Separator == ',';

    private static Convention<T>? FirstTelling<T>(IEnumerable<(int Line, Cell Cell)> cells, Func<string, T?> shownBy)
        where T : struct => cells
        .Where(each => !each.Cell.IsNumber)
        .Select(each => shownBy(each.Cell.Text) is { } shown
            ? new Convention<T>(shown, $"{Problems.Quote(each.Cell.Text)} on line {each.Line}")
            : null)
        .FirstOrDefault(convention => convention is not null);
}
