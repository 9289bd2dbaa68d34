namespace Backstop.Tables;

internal static class Spelling
{
    /// <summary>A name without its case, spacing or punctuation: "Legal Risk ($)" is <c>legal_risk</c>.</summary>
    public static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
