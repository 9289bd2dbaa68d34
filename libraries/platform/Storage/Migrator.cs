using System.Reflection;
using DbUp;
using DbUp.Engine;

namespace Backstop.Platform;

internal static class Migrator
{
    /// <summary>Runs the platform's migrations and then the service's, each in a transaction, one replica at a time.</summary>
    public static async Task Migrate(ServerAddresses servers, string database, Assembly service, CancellationToken cancel)
    {
        // The lock is held until this connection closes.
        await using var connection = await Databases.ConnectOrCreate(servers, database, cancel);
        await new Db(connection).Execute("select pg_advisory_lock(@key)", new { key = (long)AdvisoryLock.Migrations });

        var settings = Databases.ConnectionString(servers, database);
        settings.Pooling = false;
        var upgrader = DeployChanges.To.PostgresqlDatabase(settings.ConnectionString)
            .WithScriptsEmbeddedInAssembly(typeof(Migrator).Assembly, new SqlScriptOptions { RunGroupOrder = 1 })
            .WithScriptsEmbeddedInAssembly(service, new SqlScriptOptions { RunGroupOrder = 2 })
            .WithTransactionPerScript()
            .WithVariablesDisabled()
            .LogToNowhere()
            .Build();
        if (upgrader.GetExecutedButNotDiscoveredScripts() is [var unknown, ..])
        {
            throw new SettingException($"The database {database} has the migration {unknown}, from a later release. Run that release.");
        }

        if (upgrader.PerformUpgrade() is { Successful: false } failed)
        {
            throw new InvalidOperationException($"The migration {failed.ErrorScript?.Name} failed: {failed.Error.Message}", failed.Error);
        }
    }
}

/// <summary>The advisory locks of one service's database.</summary>
internal enum AdvisoryLock : long
{
    Migrations = 1,
    Decisions = 2,
    Relay = 3,
    Trades = 4,
}
