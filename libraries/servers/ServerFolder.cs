using System.Diagnostics;

namespace Backstop.Servers;

/// <summary>Where the private servers keep their data and logs: a kept folder that one tool uses at a time, or one thrown away.</summary>
internal sealed class ServerFolder : IAsyncDisposable
{
    // Waits for the tool to finish or die, then for every writer of a log to end, so that none can put a file back.
    private const string Janitor = """
        exec >/dev/null 2>&1
        read -r _
        for log in "$1"/*.log; do [ -f "$log" ] && flock --wait 10 "$log" true; done
        rm -rf -- "$1" || { sleep 1; rm -rf -- "$1"; }
        """;

    // EWOULDBLOCK, which is how a lock that someone else holds is reported.
    private const int Locked = 11;

    private readonly Process? janitor;
    private readonly FileStream? claim;

    private ServerFolder(string path, Process? janitor, FileStream? claim)
    {
        Path = path;
        this.janitor = janitor;
        this.claim = claim;
    }

    public string Path { get; }

    public bool IsKept => janitor is null;

    public static ServerFolder Temporary()
    {
        var path = Directory.CreateTempSubdirectory("backstop-").FullName;
        try
        {
            return new ServerFolder(path, Shell.Start(Shell.Detached("backstop-janitor", Janitor, path)), claim: null);
        }
        catch
        {
            Directory.Delete(path);
            throw;
        }
    }

    public static ServerFolder Kept(string folder)
    {
        var path = System.IO.Path.GetFullPath(folder);
        PrivateFiles.CreateFolder(path);
        try
        {
            // The kernel drops this lock when its holder dies, so it is never stale.
            var lockFile = System.IO.Path.Combine(path, "servers.lock");
            var claim = new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            return new ServerFolder(path, janitor: null, claim);
        }
        catch (IOException failure) when (failure.HResult == Locked)
        {
            throw new ServerException($"Another backstop is running on {path}. Stop it, or use another folder.", failure);
        }
    }

    public string File(string name) => System.IO.Path.Combine(Path, name);

    public async ValueTask DisposeAsync()
    {
        claim?.Dispose();
        if (janitor is not null)
        {
            janitor.StandardInput.Close();
            await janitor.WaitForExitAsync();
            janitor.Dispose();
        }
    }
}
