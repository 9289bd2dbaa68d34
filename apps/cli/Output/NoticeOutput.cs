namespace Backstop.Cli.Output;

/// <summary>Where notices go for programs. What people see is up to each command.</summary>
/// <param name="json">Gets one notice a line, if given.</param>
/// <param name="csvFolder">Gets a file for each type of notice, if given.</param>
public sealed class NoticeOutput(TextWriter? json, string? csvFolder) : IDisposable
{
    private readonly NoticeFiles? files = csvFolder is null ? null : new NoticeFiles(csvFolder);
    private readonly Lock writing = new();

    /// <summary>False under <c>--json</c>, when nothing else may go to standard output.</summary>
    public bool ForPeople => json is null;

    /// <summary>Flushes at once, so that a reader can follow the notices as they come. Any thread may call it.</summary>
    public void Write(Notice notice)
    {
        lock (writing)
        {
            files?.Write(notice.GetType(), Wire.ToJson(notice));
            json?.WriteLine($"{{\"type\":\"{Wire.NameOf(notice.GetType())}\",{MessageText.Of(notice).AsSpan(1)}");
            json?.Flush();
        }
    }

    public void Dispose()
    {
        lock (writing)
        {
            files?.Dispose();
        }
    }
}
