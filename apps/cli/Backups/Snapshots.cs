using System.Diagnostics;
using Npgsql;

namespace Backstop.Cli.Backups;

/// <summary>
/// A snapshot of each of a running book's databases, such that they agree: no message between services was on its way, so
/// none depends on the broker. They last until this is disposed.
/// </summary>
internal sealed class Snapshots(ServerAddresses servers, Book book) : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Dictionary<string, NpgsqlConnection> connections = [];

    /// <summary>Each database's snapshot, by the name that <c>pg_dump --snapshot</c> takes.</summary>
    public Dictionary<string, string> Names { get; } = [];

    public DateTimeOffset CompleteTo { get; private set; }

    public static IEnumerable<string> DatabasesOf(Book book) => Enum.GetValues<ServiceName>().Select(book.DatabaseOf);

    public async Task Take(BookClient client, CancellationToken cancel)
    {
        var present = await Databases.Present(servers, [.. DatabasesOf(book), book.ConsoleDatabase], cancel);
        if (DatabasesOf(book).Except(present).FirstOrDefault() is { } missing)
        {
            throw new ToolException(ExitCode.Failed, $"PostgreSQL has no database {missing}. Check {ServerAddresses.PostgresVariable}.");
        }

        foreach (var database in present)
        {
            connections[database] = await Databases.Connect(servers, database, cancel);
        }

        for (var tried = Stopwatch.StartNew(); !await TryTake(client, cancel);)
        {
            await Task.WhenAll(connections.Values.Select(connection => new Db(connection).Execute("rollback")));
            if (tried.Elapsed > Patience)
            {
                throw new ToolException(
                    ExitCode.Failed,
                    $"The services did not agree at any moment in {Patience.TotalMinutes} minutes. Try at a quieter time.");
            }
        }
    }

    public async ValueTask DisposeAsync() => await Task.WhenAll(connections.Values.Select(each => each.DisposeAsync().AsTask()));

    private async Task<bool> TryTake(BookClient client, CancellationToken cancel)
    {
        // The console's goes first, so that it knows of nothing that the services' do not.
        await (connections.ContainsKey(book.ConsoleDatabase) ? Begin(book.ConsoleDatabase) : Task.CompletedTask);
        CompleteTo = DateTimeOffset.UtcNow;
        var before = await ReadCounts();
        if ((await client.Settle(throughOutboxes: true, cancel)).Stuck is [var stuck, ..])
        {
            throw new ToolException(
                ExitCode.Failed, $"{stuck.Slug()} awaits an answer that was set aside, and a backup would lose it. See backstop errors.");
        }

        await Task.WhenAll(DatabasesOf(book).Select(Begin));
        var after = await ReadCounts();
        if (before.Zip(after).Any(each => each.First.Messages == each.Second.Messages))
        {
            throw new ToolException(
                ExitCode.Failed, $"The services that answered do not use these databases. Check {ServerAddresses.PostgresVariable}.");
        }

        // Whatever was sent before the settling has been handled, and nothing has been sent since. A command for all four
        // services sends nothing, so it is counted by itself.
        return before.Select(each => each.ToServices).SequenceEqual(after.Select(each => each.ToServices))
            && after.DistinctBy(each => each.RulebookChanges).Count() == 1;
    }

    private async Task Begin(string database) =>
        Names[database] = await new Db(connections[database]).One<string>(
            "begin isolation level repeatable read read only; select pg_export_snapshot()");

    private Task<(long Messages, long ToServices, long RulebookChanges)[]> ReadCounts() => Task.WhenAll(
        DatabasesOf(book).Select(database => new Db(connections[database]).One<(long, long, long)>(
            "select messages, to_services, (select count(*) from rulebook_changes) from outbox_counts")));
}
