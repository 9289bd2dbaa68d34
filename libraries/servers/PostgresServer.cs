namespace Backstop.Servers;

internal sealed class PostgresServer(ServerFolder folder, Login login, Programs programs)
    : PrivateServer("PostgreSQL", folder, FolderName, login)
{
    public const string FolderName = "postgres";

    // PostgreSQL refuses to run as root, and the account that it runs as instead may not pass through the folder's parents
    // (/root, say). So the folder is opened first, and reached through that descriptor.
    private const string OpenHome = """exec 9<"$1"; shift; exec "$@" """;
    private const string OpenedHome = "/proc/self/fd/9";
    private const string OpenedData = $"{OpenedHome}/data";

    // Nothing replicates a temporary server, and with this a new database is not copied through the log.
    private readonly string[] logging = folder.IsKept ? [] : ["wal_level=minimal", "max_wal_senders=0"];

    public string Url => UrlOf(Login);

    public static string UrlOf(Login login) => $"postgres://{Login.User}:{login.Password}@127.0.0.1:{login.Port}/postgres";

    // SIGKILL would leak the shared memory.
    private protected override Signal CrashSignal => Signal.Quit;

    private protected override async Task<bool> LaunchAsync(bool isNew, CancellationToken cancellation)
    {
        var account = ServerAccount.InsteadOfRoot();
        if (isNew && !await InitialiseAsync(account, cancellation))
        {
            return false;
        }

        // No earlier server is left, but after a crash this file may name a process id that has since been reused.
        File.Delete(Path.Combine(Home, "data", "postmaster.pid"));
        string[] settings =
        [
            "listen_addresses=127.0.0.1", $"port={Port}", "unix_socket_directories=", "max_connections=400", "jit=off",
            "timezone=UTC", "log_checkpoints=off", .. logging,
        ];
        var server = Run(Command(account, "postgres", ["-D", OpenedData, .. settings.SelectMany(setting => new[] { "-c", setting })]) with
        {
            // SIGTERM would wait for every client to leave.
            StopSignal = Signal.Interrupt,
            OrphanSignal = CrashSignal,
        });
        return await server.WaitForOutputAsync("ready to accept", cancellation);
    }

    private protected override bool SaysPortIsTaken(string log) => log.Contains("Address already in use", StringComparison.Ordinal);

    private async Task<bool> InitialiseAsync(ServerAccount? account, CancellationToken cancellation)
    {
        var passwordFile = Path.Combine(Home, "password");
        PrivateFiles.Write(passwordFile, Login.Password);
        if (account is not null)
        {
            var chown = Run(new("chown", [$"{account.User}:{account.Group}", passwordFile, Home], LogPath));
            if (await chown.Exited.WaitAsync(cancellation) != 0)
            {
                return false;
            }
        }

        string[] arguments =
        [
            "--pgdata", OpenedData, "--username", Login.User, "--pwfile", $"{OpenedHome}/password", "--auth", "scram-sha-256",
            "--encoding", "UTF8", "--locale", "C",
        ];

        // Only the empty cluster goes unsynced, and only if it is to be thrown away; the server always syncs its commits.
        var initdb = Run(Command(account, "initdb", IsKept ? arguments : [.. arguments, "--no-sync"]) with { OrphanSignal = Signal.Term });
        var succeeded = await initdb.Exited.WaitAsync(cancellation) == 0;
        File.Delete(passwordFile);
        return succeeded;
    }

    private ChildProcessOptions Command(ServerAccount? account, string program, string[] arguments)
    {
        var versionFile = Path.Combine(Home, "data", "PG_VERSION");
        var bin = programs.PostgresFolder(File.Exists(versionFile) ? File.ReadAllText(versionFile).Trim() : null) ?? "";
        string[] command = [.. account?.SwitchCommand ?? [], Path.Combine(bin, program), .. arguments];
        return new ChildProcessOptions("/bin/sh", ["-c", OpenHome, program, Home, .. command], LogPath) { WorkingDirectory = "/" };
    }
}
