using System.Globalization;
using System.Net;

namespace Backstop.Tests.Integration.Servers;

/// <summary>Looks at running processes through /proc.</summary>
internal static class Processes
{
    /// <summary>Those whose command line holds <paramref name="text"/>, and all their descendants.</summary>
    public static HashSet<int> Under(string text)
    {
        var all = Directory.GetDirectories("/proc").Select(Path.GetFileName).Where(name => name!.All(char.IsAsciiDigit))
            .Select(name => int.Parse(name!, CultureInfo.InvariantCulture)).ToList();
        var children = all.ToLookup(id => Status(id).ElementAtOrDefault(1));
        IEnumerable<int> Family(int id) => children[$"{id}"].SelectMany(Family).Prepend(id);
        return [.. all.Where(id => Read(id, "cmdline").Contains(text, StringComparison.Ordinal)).SelectMany(Family)];
    }

    public static string Name(int id) => Read(id, "comm").Trim();

    public static string Session(int id) => Status(id)[3];

    public static bool IsRunning(int id) => Status(id) is [not ("Z" or "X"), ..];

    /// <summary>Where the Erlang processes among these listen. PostgreSQL's may be another user's, and closed to us.</summary>
    public static List<IPAddress> ListeningAddresses(IEnumerable<int> ids)
    {
        const string Listening = "0A";
        var open = ids.Where(id => Name(id) is "beam.smp" or "epmd")
            .SelectMany(id => new DirectoryInfo($"/proc/{id}/fd").GetFileSystemInfos()).Select(file => file.LinkTarget).ToHashSet();
        return [.. Directory.GetFiles("/proc/net", "tcp*").SelectMany(File.ReadLines)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(fields => fields[3] == Listening && open.Contains($"socket:[{fields[9]}]"))
            .Select(fields => Convert.FromHexString(fields[1].Split(':')[0]))
            .Select(words => new IPAddress([.. words.Chunk(4).SelectMany(Enumerable.Reverse)]))];
    }

    public static Task WaitUntilGoneAsync(IEnumerable<int> ids) => WaitUntilAsync(() => !ids.Any(IsRunning));

    public static Task WaitUntilAsync(Func<bool> condition) => Eventually.True(() => Task.FromResult(condition()));

    /// <summary>State, parent, group, session and so on; empty for a process that has gone.</summary>
    private static string[] Status(int id)
    {
        var line = Read(id, "stat");
        return line[(line.LastIndexOf(')') + 1)..].Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    private static string Read(int id, string file)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/{file}");
        }
        catch (Exception gone) when (gone is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
