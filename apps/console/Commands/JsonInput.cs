using System.Text.Json;
using System.Text.Json.Nodes;

namespace Backstop.WebConsole;

/// <summary>Reads callers' JSON as strictly as the tool does: an unknown field is taken for a typing mistake.</summary>
internal static class JsonInput
{
    public static async Task<JsonElement> Body(HttpRequest request)
    {
        try
        {
            using var document = await JsonDocument.ParseAsync(request.Body, new() { AllowDuplicateProperties = false });
            return document.RootElement.Clone();
        }
        catch (Exception malformed) when (malformed is JsonException or InvalidOperationException)
        {
            throw ProblemException.BadInput("MalformedJson", $"The body is not JSON. {malformed.Message}");
        }
    }

    /// <summary>Names are matched without regard to case, as the services match them.</summary>
    public static JsonObject Object(JsonElement fields)
    {
        if (fields.ValueKind != JsonValueKind.Object)
        {
            throw ProblemException.BadInput("InvalidField", "The body must be a JSON object of fields.");
        }

        var copy = new JsonObject(new JsonNodeOptions { PropertyNameCaseInsensitive = true });
        try
        {
            foreach (var field in fields.EnumerateObject())
            {
                if (!copy.TryAdd(field.Name, JsonSerializer.SerializeToNode(field.Value)))
                {
                    throw ProblemException.BadInput("InvalidField", $"{field.Name}: It is given twice.");
                }
            }
        }
        catch (Exception broken) when (broken is JsonException or InvalidOperationException or ArgumentException)
        {
            throw ProblemException.BadInput("MalformedJson", "The body holds text that is not valid Unicode.");
        }

        return copy;
    }

    public static T Read<T>(JsonElement fields) => (T)Read(Object(fields), typeof(T));

    public static object Read(JsonObject fields, Type type)
    {
        var json = JsonSerializer.SerializeToElement(fields);
        return Shape.Problems(json, type) is [var first, ..] problems
            ? throw ProblemException.BadInput(first.Reason, [.. problems.Take(50).Select(problem => problem.ToString())])
            : json.Deserialize(type, Wire.Json)!;
    }
}
