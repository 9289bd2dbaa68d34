namespace Backstop.Tests.Support;

/// <summary>Files that tests guard, and that <c>scripts/regenerate</c> has those same tests write.</summary>
public static class StoredFiles
{
    public const string Advice = "Run scripts/regenerate, and commit what it writes.";

    public static bool AreBeingWritten => Environment.GetEnvironmentVariable("BACKSTOP_REGENERATE") is { Length: > 0 };

    /// <summary>The lines of a file that only ever grows, with any new ones added if they are being written.</summary>
    public static string[] Grown(string path, Func<string[], IEnumerable<string>> newLines)
    {
        var lines = File.Exists(path) ? File.ReadAllLines(path) : [];
        if (AreBeingWritten)
        {
            lines = [.. lines.Union(newLines(lines)).Order(StringComparer.Ordinal)];
            File.WriteAllLines(path, lines);
        }

        return lines;
    }
}
