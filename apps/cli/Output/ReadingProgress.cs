namespace Backstop.Cli.Output;

/// <summary>Says how far a file has been read, at most once a second. A file that takes less says nothing.</summary>
public sealed class ReadingProgress(TextWriter error, TimeProvider time)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly Lock reporting = new();
    private long last = time.GetTimestamp();

    public void Report(string file, int rows)
    {
        lock (reporting)
        {
            if (time.GetElapsedTime(last) >= Interval)
            {
                error.WriteLine(Terminal.Safe($"Reading {file}: {rows:N0} rows so far..."));
                last = time.GetTimestamp();
            }
        }
    }
}
