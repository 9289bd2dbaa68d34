namespace Backstop.Servers;

/// <summary>What is appended to a file from now on.</summary>
public sealed class LogFile(string path)
{
    internal static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(25);

    private readonly long start = File.Exists(path) ? new FileInfo(path).Length : 0;

    public string Path => path;

    public string Read()
    {
        if (!File.Exists(path))
        {
            return "";
        }

        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        reader.BaseStream.Position = start;
        return reader.ReadToEnd();
    }

    public string Tail(int lines = 20) =>
        string.Join('\n', Read().Split('\n').Where(line => !string.IsNullOrWhiteSpace(line)).TakeLast(lines));

    /// <summary>
    /// Waits until no process has the file as its output. A <see cref="ChildProcess"/> and all its descendants share a lock on
    /// it, so this finds even those that left its session, or that belong to a tool that was killed.
    /// </summary>
    /// <returns>False if some process still has it after <paramref name="patience"/>.</returns>
    internal async Task<bool> WaitUntilReleasedAsync(TimeSpan patience, CancellationToken cancellation)
    {
        for (var waited = TimeSpan.Zero; waited < patience; waited += PollInterval)
        {
            try
            {
                await new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.None).DisposeAsync();
                return true;
            }
            catch (IOException gone) when (gone is FileNotFoundException or DirectoryNotFoundException)
            {
                return true;
            }
            catch (IOException)
            {
                await Task.Delay(PollInterval, cancellation);
            }
        }

        return false;
    }
}
