namespace Backstop.Servers;

/// <summary>The ordinary account that PostgreSQL runs as when the tool is root, by its numeric ids.</summary>
internal sealed record ServerAccount(string User, string Group)
{
    private static readonly string[] Candidates = ["postgres", "nobody"];

    /// <summary>Unlike <c>su</c>, this becomes the program that follows it, so signals reach the server itself.</summary>
    public string[] SwitchCommand => [Programs.Utility("setpriv"), "--reuid", User, "--regid", Group, "--clear-groups"];

    /// <returns>Null if the tool is not root.</returns>
    public static ServerAccount? InsteadOfRoot()
    {
        if (!Environment.IsPrivilegedProcess)
        {
            return null;
        }

        var accounts = File.ReadAllLines("/etc/passwd").Select(line => line.Split(':')).Where(fields => fields.Length > 3).ToList();
        return Candidates
            .SelectMany(name => accounts.Where(fields => fields[0] == name))
            .Select(fields => new ServerAccount(fields[2], fields[3]))
            .FirstOrDefault()
            ?? throw new ServerException(
                "PostgreSQL cannot run as root, and there is no postgres or nobody account. Run as an ordinary user.");
    }
}
