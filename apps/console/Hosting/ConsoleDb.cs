using Npgsql;

namespace Backstop.WebConsole;

/// <summary>The console's own database.</summary>
public sealed class ConsoleDb(NpgsqlDataSource source)
{
    public async Task<T> Use<T>(Func<Db, Task<T>> work)
    {
        await using var connection = await source.OpenConnectionAsync();
        return await work(new(connection));
    }

    /// <summary>In one transaction, which waits for any other of the same name, in any replica.</summary>
    public async Task<T> InTurn<T>(string name, Func<Db, Task<T>> work)
    {
        await using var connection = await source.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        var db = new Db(connection);
        await db.Execute("select pg_advisory_xact_lock(hashtext(@name))", new { name });
        var result = await work(db);
        await transaction.CommitAsync();
        return result;
    }

    public Task<int> Execute(string sql, object? values = null) => Use(db => db.Execute(sql, values));

    public Task<IReadOnlyList<T>> Query<T>(string sql, object? values = null) => Use(db => db.Query<T>(sql, values));

    public Task<T> One<T>(string sql, object? values = null) => Use(db => db.One<T>(sql, values));

    /// <summary>A pattern for <c>ilike</c> that finds the text anywhere, with its own wildcards taken literally.</summary>
    public static string? Containing(string? text) => string.IsNullOrWhiteSpace(text)
        ? null
        : $"%{string.Concat(text.Trim().Select(letter => letter is '%' or '_' or '\\' ? $"\\{letter}" : $"{letter}"))}%";
}
