namespace Backstop.ClearingFund.Rules;

public static class Duplicates
{
    public static Refusal? AmongRows(IEnumerable<string> keys) =>
        First(keys) is { } twice ? new("DuplicateRow", $"There are two rows for {twice}. Keep one.") : null;

    public static Refusal? AmongNames(IEnumerable<string> names) =>
        First(names) is { } twice ? new("DuplicateRow", $"{twice} is named twice. Name it once.") : null;

    private static string? First(IEnumerable<string> keys) => keys.CountBy(key => key).FirstOrDefault(count => count.Value > 1).Key;
}
