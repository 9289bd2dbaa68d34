using System.Text.Json;

namespace Backstop.WebConsole;

/// <summary>The console's copy of the notices, whole, for working out outcomes.</summary>
internal sealed class CopiedNotices(Db db) : INoticeRecord
{
    public Task<IReadOnlyList<Notice>> CausedBy(Guid command) => Read<Notice>("caused_by = @command", new { command });

    public Task<IReadOnlyList<T>> Since<T>(Notice earlier)
        where T : Notice => Read<T>("type = @type and issued_at >= @IssuedAt", new { type = Wire.NameOf(typeof(T)), earlier.IssuedAt });

    // A type from a later release is passed over.
    private async Task<IReadOnlyList<T>> Read<T>(string where, object values)
        where T : Notice =>
    [
        .. from row in await db.Query<(string Type, string Json)>(
               $"select type, (notice::jsonb - 'workings')::text from notices where {where} order by service, sequence", values)
           where Wire.Types.ContainsKey(row.Type)
           select (T)JsonSerializer.Deserialize(row.Json, Wire.Types[row.Type], Wire.Json)!,
    ];
}
