using System.Data;
using System.Text.Json;
using Dapper;
using Npgsql;

namespace Backstop.Platform.Storage;

/// <summary>Dapper on one connection, taught the kernel's types. Enums are stored by name, and columns are snake_case.</summary>
public sealed class Db(NpgsqlConnection connection)
{
    static Db()
    {
        DefaultTypeMap.MatchNamesWithUnderscores = true;
        SqlMapper.AddTypeHandler(typeof(Money), new Handler<Money>(money => money.ToDecimal(), value => Money.Dollars((decimal)value)));
        SqlMapper.RemoveTypeMap(typeof(DateTimeOffset));
        SqlMapper.RemoveTypeMap(typeof(DateTimeOffset?));
        SqlMapper.AddTypeHandler(
            typeof(DateTimeOffset), new Handler<DateTimeOffset>(at => at.ToUniversalTime(), value => new((DateTime)value)));
    }

    /// <summary>JSON whose field names are column names.</summary>
    public static JsonSerializerOptions Columns { get; } = new(Wire.Json) { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    private static JsonSerializerOptions Document { get; } = new(Wire.Json) { IgnoreReadOnlyProperties = true };

    /// <summary>A value for a <c>jsonb</c> column: <c>@value::jsonb</c>. What is derived from other properties is left out.</summary>
    public static string Json<T>(T value) => JsonSerializer.Serialize(value, Document);

    public static T FromJson<T>(string json) => JsonSerializer.Deserialize<T>(json, Document)!;

    /// <summary>Many rows as one parameter: <c>jsonb_populate_recordset(null::some_table, @rows::jsonb)</c>.</summary>
    public static string Rows<T>(IEnumerable<T> rows) => JsonSerializer.Serialize(rows, Columns);

    public Task<int> Execute(string sql, object? values = null) => connection.ExecuteAsync(sql, Parameters(values));

    // Dapper reads an enum by name as a property, but not as a whole row.
    public async Task<IReadOnlyList<T>> Query<T>(string sql, object? values = null) => typeof(T).IsEnum
        ? [.. (await Query<string>(sql, values)).Select(name => (T)Enum.Parse(typeof(T), name))]
        : (await connection.QueryAsync<T>(sql, Parameters(values))).AsList();

    public Task<T> One<T>(string sql, object? values = null) => connection.QuerySingleAsync<T>(sql, Parameters(values));

    public Task<T?> OneOrNone<T>(string sql, object? values = null) => connection.QuerySingleOrDefaultAsync<T>(sql, Parameters(values));

    /// <summary>Reads a query's one <c>jsonb</c> column.</summary>
    public async Task<IReadOnlyList<T>> Documents<T>(string sql, object? values = null) =>
        [.. (await Query<string>(sql, values)).Select(FromJson<T>)];

    public async Task<T?> DocumentOrNone<T>(string sql, object? values = null) => (await Documents<T>(sql, values)).SingleOrDefault();

    internal Task Lock(AdvisoryLock key, bool shared = false) =>
        Execute(shared ? "select pg_advisory_xact_lock_shared(@key)" : "select pg_advisory_xact_lock(@key)", new { key = (long)key });

    // Dapper would write an enum as its number.
    private static DynamicParameters Parameters(object? values)
    {
        var parameters = new DynamicParameters();
        foreach (var property in values?.GetType().GetProperties() ?? [])
        {
            var value = property.GetValue(values);
            parameters.Add(property.Name, value is Enum named ? named.ToString() : value);
        }

        return parameters;
    }

    private sealed class Handler<T>(Func<T, object> write, Func<object, T> read) : SqlMapper.ITypeHandler
        where T : struct
    {
        public void SetValue(IDbDataParameter parameter, object value) => parameter.Value = value is T known ? write(known) : DBNull.Value;

        public object? Parse(Type destinationType, object value) => value is DBNull ? null : read(value);
    }
}
