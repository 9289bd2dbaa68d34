using System.Reflection;
using DbUp;
using DbUp.Engine;
using DbUp.Postgresql;
using Npgsql;

namespace Backstop.Platform.Storage;

internal static class Migrator
{
    /// <summary>Runs the assemblies' migrations in their order, each in a transaction, one replica at a time.</summary>
    /// <param name="servers">Where the database is, or is to be made.</param>
    /// <param name="database">Its name.</param>
    /// <param name="pool">Its owner's connections, so that none is opened only for this.</param>
    /// <param name="assemblies">Those that hold migrations.</param>
    /// <param name="cancel">Stops the wait for a connection.</param>
    public static async Task Migrate(
        ServerAddresses servers, string database, NpgsqlDataSource pool, Assembly[] assemblies, CancellationToken cancel)
    {
        // The lock is held until this connection closes.
        await using var connection = await Databases.ConnectOrCreate(servers, database, cancel);
        await new Db(connection).Execute("select pg_advisory_lock(@key)", new { key = (long)AdvisoryLock.Migrations });

        var upgrader = assemblies.Index()
            .Aggregate(
                DeployChanges.To.PostgresqlDatabase(new PostgresqlConnectionManager(pool)),
                (scripts, each) => scripts.WithScriptsEmbeddedInAssembly(each.Item, new SqlScriptOptions { RunGroupOrder = each.Index }))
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
