using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Backstop.Contracts;
using Backstop.Platform.Messages;

namespace Backstop.Tests.Unit.Compatibility;

/// <summary>The JSON Schemas of the contracts. Each named type is defined once, and referred to.</summary>
internal sealed class Schemas
{
    private readonly SortedDictionary<string, JsonNode?> defined = new(StringComparer.Ordinal);

    /// <summary>The commands, and the types of their fields.</summary>
    public static IReadOnlySet<Type> Sent { get; } = Wire.TypesOf<Command>().SelectMany(TypesIn).ToHashSet();

    public JsonObject Defined => new(defined);

    /// <summary>What Backstop writes always has every field that cannot be null; a sender may leave out one with a default.</summary>
    public static bool IsRequired(Type type, JsonPropertyInfo field) => field.IsRequired || (!Sent.Contains(type) && !field.IsGetNullable);

    public static IEnumerable<Type> TypesIn(Type type)
    {
        var contract = Wire.Json.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type);
        return contract.Kind == JsonTypeInfoKind.Enumerable
            ? TypesIn(contract.ElementType!)
            : contract.Properties.SelectMany(field => TypesIn(field.PropertyType)).Prepend(contract.Type);
    }

    public JsonObject Of(Type type, bool isSent = false)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        var contract = Wire.Json.GetTypeInfo(type);
        return type switch
        {
            _ when contract.Kind == JsonTypeInfoKind.Object => Named(type, () => Fields(contract)),
            _ when contract.Kind == JsonTypeInfoKind.Enumerable => new()
            {
                ["type"] = "array",
                ["items"] = Of(contract.ElementType!, isSent),
            },
            { IsEnum: true } => Named(type, () => Names(type)),
            _ when type == typeof(Money) => Named(type, () => Number(
                "US dollars in whole cents. Backstop writes a string, and reads a string or a number with no exponent.",
                @"^-?[0-9]+(\.[0-9]{1,2}0*)?$")),
            _ when type == typeof(decimal) => Named(type, () => Number(
                "An exact figure. Backstop writes a number, and reads a string or a number with no exponent.",
                @"^-?[0-9]{1,14}(\.[0-9]{1,14})?$")),
            _ when type == typeof(string) && isSent => new() { ["type"] = "string", ["minLength"] = 1, ["maxLength"] = Shape.LongestText },
            _ when type == typeof(string) => new() { ["type"] = "string" },
            _ when type == typeof(DateOnly) => new() { ["type"] = "string", ["format"] = "date" },
            _ when type == typeof(DateTimeOffset) => new() { ["type"] = "string", ["format"] = "date-time" },
            _ when type == typeof(Guid) => new() { ["type"] = "string", ["format"] = "uuid" },
            _ when type == typeof(int) || type == typeof(long) => new() { ["type"] = "integer" },
            _ when type == typeof(bool) => new() { ["type"] = "boolean" },
            _ => throw new NotSupportedException($"There is no schema for a {type.Name}."),
        };
    }

    private static JsonObject Number(string description, string pattern) =>
        new() { ["description"] = description, ["type"] = new JsonArray("string", "number"), ["pattern"] = pattern };

    private static JsonObject Names(Type type)
    {
        var values = type.GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(value => (Name: JsonSerializer.SerializeToNode(value.GetValue(null), type, Wire.Json), Comment: Comments.On(value)))
            .ToList();
        var meanings = values.Where(value => value.Comment is not null).Select(value => $"{value.Name}: {value.Comment}");
        return new()
        {
            ["description"] = string.Join(' ', meanings) is { Length: > 0 } text ? text : null,
            ["type"] = "string",
            ["enum"] = new JsonArray([.. values.Select(value => value.Name)]),
        };
    }

    private JsonObject Named(Type type, Func<JsonObject> define)
    {
        if (!defined.ContainsKey(type.Name))
        {
            defined[type.Name] = define();
        }

        return new() { ["$ref"] = $"#/components/schemas/{type.Name}" };
    }

    /// <summary>The fields that every notice has are defined once.</summary>
    private JsonObject Fields(JsonTypeInfo contract)
    {
        var isNotice = contract.Type.IsSubclassOf(typeof(Notice));
        var fields = contract.Properties.Where(field => !isNotice || field.DeclaringType != typeof(Notice)).ToList();
        var required = fields.Where(field => IsRequired(contract.Type, field)).Select(field => (JsonNode)field.Name).ToArray();
        return new()
        {
            ["description"] = contract.Type == typeof(Notice) ? "The fields of every notice." : Comments.On(contract.Type),
            ["type"] = "object",
            ["allOf"] = isNotice ? new JsonArray(Of(typeof(Notice))) : null,
            ["required"] = required.Length > 0 ? new JsonArray(required) : null,
            ["properties"] =
                new JsonObject(fields.Select(field => KeyValuePair.Create(field.Name, (JsonNode?)Field(contract.Type, field)))),
        };
    }

    private JsonObject Field(Type owner, JsonPropertyInfo field)
    {
        var schema = Of(field.PropertyType, Sent.Contains(owner));
        if (Comments.On((MemberInfo)field.AttributeProvider!) is { } comment)
        {
            // Anything beside a reference would be ignored.
            schema = schema.ContainsKey("$ref") ? new() { ["allOf"] = new JsonArray(schema) } : schema;
            schema["description"] = comment;
        }

        return schema;
    }
}
