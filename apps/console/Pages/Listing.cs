using System.Globalization;

namespace Backstop.WebConsole;

public enum Tone
{
    Plain,
    Good,
    Warn,
    Bad,
}

public sealed record Link(string Text, string Href)
{
    public static Link ToMember(string member) => new(member, Paths.Member(member));
}

/// <summary>A link to a form. It is neither searched nor exported.</summary>
public sealed record Button(string Text, string Href);

/// <summary>All that can be done with one row.</summary>
public sealed record Buttons(IReadOnlyList<Button> Each)
{
    /// <returns>Null if there are none, so that a column of them is left out.</returns>
    public static Buttons? Of(params IEnumerable<Button?> offered) => offered.OfType<Button>().ToList() is [_, ..] some ? new(some) : null;
}

public sealed record Badge(string Text, Tone Tone);

/// <summary>An amount with a bar that shows it against a limit.</summary>
public sealed record Gauge(Money Amount, Money Limit);

/// <summary>A list that can be searched, paged and exported. Its cells are text, amounts, dates or the records above.</summary>
/// <param name="Name">In addresses and the exported file's name.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Columns">The headings.</param>
/// <param name="Rows">One cell for each column.</param>
public sealed record Listing(string Name, string Title, IReadOnlyList<string> Columns, IReadOnlyList<object?[]> Rows)
{
    public const int RowsOnAPage = 50;

    /// <summary>What to say when it has no rows. Without this an empty list is left out.</summary>
    public string? Empty { get; init; }

    public string? Note { get; init; }

    /// <summary>The columns that have a total.</summary>
    public IReadOnlyList<string> Summed { get; init; } = [];

    public int PageSize { get; init; } = 15;

    /// <summary>Set when the database has already searched and paged the rows: how many there are on all pages.</summary>
    public int? Total { get; init; }

    public string SearchParameter => Total is null ? $"{Name}-q" : "q";

    public string PageParameter => Total is null ? $"{Name}-page" : "page";

    public static Listing Of<T>(string name, string title, IEnumerable<T> items, params (string Title, Func<T, object?> Cell)[] columns) =>
        new(
            name,
            title,
            [.. columns.Select(column => column.Title)],
            [.. items.Select(item => Array.ConvertAll(columns, each => each.Cell(item)))]);

    public static Money? AmountIn(object? cell) => cell is Gauge gauge ? gauge.Amount : cell as Money?;

    /// <summary>As people read it. Times are New York's.</summary>
    public static string Text(object? cell) => cell switch
    {
        _ when AmountIn(cell) is { } amount => amount.Display(),
        Link link => link.Text,
        Badge badge => badge.Text,
        Button or Buttons or null => "",
        DateOnly day => day.Iso(),
        DateTimeOffset time => NewYork.Display(time),
        bool flag => flag ? "Yes" : "No",
        Enum named => Words.Of(named.ToString()),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
    };

    /// <summary>The rows that hold every word of the search.</summary>
    public IReadOnlyList<object?[]> Matching(string? search)
    {
        var words = Total is null ? (search ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries) : [];
        bool Holds(object?[] row, string word) => row.Any(cell =>
            Text(cell).Contains(word, StringComparison.OrdinalIgnoreCase) || Csv.Text(cell).Contains(word, StringComparison.Ordinal));

        return [.. Rows.Where(row => words.All(word => Holds(row, word)))];
    }

    /// <summary>The header, then the rows that match, without the columns of buttons.</summary>
    public IEnumerable<object?[]> ForExport(string? search)
    {
        var kept = Enumerable.Range(0, Columns.Count).Where(index => Columns[index] != Words.ActionColumn).ToList();
        return Matching(search).Prepend([.. Columns]).Select(row => kept.Select(index => row[index]).ToArray());
    }
}
