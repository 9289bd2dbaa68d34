namespace Backstop.ClearingFund.Service;

/// <summary>A table of documents by id.</summary>
internal sealed class Records<T>(string table)
    where T : class
{
    public Task<T?> Find(Db db, string id) => db.DocumentOrNone<T>($"select record from {table} where id = @id", new { id });

    public Task<IReadOnlyList<T>> All(Db db) => db.Documents<T>($"select record from {table} order by id");

    public Task Save(Db db, string id, T record) => db.Execute(
        $"insert into {table} values (@id, @record::jsonb) on conflict (id) do update set record = excluded.record",
        new { id, record = Db.Json(record) });

    /// <summary>Removes the record, and returns it.</summary>
    public Task<T?> Take(Db db, string id) => db.DocumentOrNone<T>($"delete from {table} where id = @id returning record", new { id });
}
