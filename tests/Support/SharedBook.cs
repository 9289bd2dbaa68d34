using System.Collections.Concurrent;
using System.Text;
using Backstop.Cli.Drills;
using Backstop.Contracts;
using Backstop.Platform.Client;
using Backstop.Platform.Configuration;
using Backstop.Platform.Storage;
using Npgsql;

namespace Backstop.Tests.Support;

/// <summary>
/// The four services on a drill book that one test after another uses, since starting a book takes longer than most tests do.
/// A service keeps nothing between transactions, so once its tables are as they began, it is as good as new.
/// </summary>
public sealed class SharedBook : IAsyncDisposable
{
    private readonly ConcurrentBag<SharedBook> spare;
    private readonly Dictionary<ServiceName, string> wipes = [];

    private SharedBook(ThrowawayBook book, ConcurrentBag<SharedBook> spare) => (Book, this.spare) = (book, spare);

    public ThrowawayBook Book { get; }

    /// <summary>Set by a test that has passed, and has left the services running and at rest. Any other's book is thrown away.</summary>
    public bool IsSound { get; set; }

    /// <summary>Set by a test that has run a console, whose database and queue the next must not find.</summary>
    public bool HadConsole { get; set; }

    public async ValueTask DisposeAsync()
    {
        // A message that was set aside, or any other trouble, is logged.
        if (!IsSound || Book.Services.Warnings.Count > 0 || wipes.Count == 0)
        {
            await Book.DisposeAsync();
            return;
        }

        await Task.WhenAll(wipes.Select(wipe => InDatabase(wipe.Key, db => db.Execute(wipe.Value))));
        await (HadConsole ? RemoveConsole() : Task.CompletedTask);
        await Book.ConnectAsync(CancellationToken.None);
        (IsSound, HadConsole) = (false, false);
        spare.Add(this);
    }

    internal static async Task<SharedBook> StartAsync(ServerAddresses servers, ConcurrentBag<SharedBook> spare, CancellationToken cancel)
    {
        var settings = new ServiceSettings(servers, Platform.Configuration.Book.Throwaway(), ClockMode.Drill)
        {
            ViewsKey = ViewsKey.Generate(),
        };
        var shared = new SharedBook(await ThrowawayBook.StartAsync(settings, HostedServices.All, cleanUp: true, cancel), spare);
        foreach (var service in Enum.GetValues<ServiceName>())
        {
            if (await shared.InDatabase(service, WipeOf) is { } wipe)
            {
                shared.wipes[service] = wipe;
            }
        }

        return shared;
    }

    /// <returns>SQL that puts every table back as it is now, or null if this role cannot get past the append-only triggers.</returns>
    private static async Task<string?> WipeOf(Db db)
    {
        if (!await db.One<bool>("select current_setting('is_superuser')::boolean"))
        {
            return null;
        }

        // The locks wait for a relay that is still striking off what it sent.
        var sql = new StringBuilder("""
            set local session_replication_role = replica;
            select pg_advisory_xact_lock(key) from generate_series(2, 4) as key;
            select setval(oid, 1, false) from pg_class where relkind = 'S' and relname not like 'schemaversions%';
            """);
        const string Tables =
            "select quote_ident(tablename) from pg_tables where schemaname = current_schema and tablename <> 'schemaversions'";
        foreach (var table in await db.Query<string>(Tables))
        {
            var rows = await db.One<string?>($"select quote_literal(json_agg(kept)) from {table} as kept");
            sql.Append("delete from ").Append(table).Append(';')
                .Append(rows is null ? "" : $"insert into {table} select * from json_populate_recordset(null::{table}, {rows});");
        }

        return sql.ToString();
    }

    private async Task RemoveConsole()
    {
        var (servers, book, _) = Book.Services.Settings;
        await BrokerTools.DeleteQueues(servers.RabbitMq, [book.ConsoleQueue], CancellationToken.None);
        await using var connection = await Databases.Connect(servers, null, CancellationToken.None);
        await new Db(connection).Execute($"drop database if exists {book.ConsoleDatabase} with (force)");
    }

    private async Task<T> InDatabase<T>(ServiceName service, Func<Db, Task<T>> use)
    {
        await using NpgsqlConnection connection = await Book.Services.DatabaseOf(service).OpenConnectionAsync();
        return await use(new(connection));
    }
}
