namespace Backstop.WebConsole;

/// <summary>One page of a long list.</summary>
/// <param name="Items">Those on this page.</param>
/// <param name="Total">How many there are on all pages.</param>
/// <param name="Page">From 1.</param>
/// <param name="PageSize">The most on one page.</param>
public sealed record PageOf<T>(IReadOnlyList<T> Items, int Total, int Page, int PageSize);

public sealed record Paging(int Page, int Size)
{
    private const int Largest = 1000;

    public long Offset => (Page - 1L) * Size;

    public static Paging Of(int? page, int? size) => (page ?? 1, size ?? Listing.RowsOnAPage) is ( >= 1, >= 1 and <= Largest) asked
        ? new(asked.Item1, asked.Item2)
        : throw ProblemException.BadInput("InvalidPage", $"Pages count from 1, and hold from 1 to {Largest} items.");

    public PageOf<T> With<T>(IEnumerable<T> items, int total) => new([.. items], total, Page, Size);
}
