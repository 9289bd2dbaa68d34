using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.Primitives;

namespace Backstop.WebConsole;

/// <summary>A form made from a contract, so that every command has one. It keeps what was typed, whatever is wrong with it.</summary>
public sealed class Form
{
    public const string KeyField = "_key";
    public const string StepField = "_step";

    /// <summary>The button that was pressed to add a row gives its list's path here.</summary>
    public const string AddField = "_add";

    /// <summary>Sent by the console's own pages. A program that posts a form without it is asked no more than it ever was.</summary>
    public const string PageField = "_page";

    /// <summary>The preview found an amount out of scale, so the box <see cref="SureField"/> must be ticked.</summary>
    public const string DoubtField = "_doubt";

    public const string SureField = "_sure";

    private readonly Type type;
    private readonly IReadOnlyDictionary<string, StringValues> values;
    private readonly string[] filledIn;
    private readonly HashSet<string> rowsGiven;
    private readonly Dictionary<string, string> pathsInJson = [];
    private readonly OrderedDictionary<string, string> errors = [];

    /// <param name="type">The contract.</param>
    /// <param name="values">What has been typed, by path.</param>
    /// <param name="filledIn">Fields that the form leaves out, by their paths without rows' numbers.</param>
    public Form(Type type, IReadOnlyDictionary<string, StringValues> values, params string[] filledIn)
    {
        (this.type, this.values, this.filledIn) = (type, values, filledIn);
        rowsGiven =
            [.. values.Keys.SelectMany(path => path.Take(100).Index().Where(each => each.Item == '.').Select(dot => path[..dot.Index]))];
        Fields = FieldsOf(type, "");
    }

    public IReadOnlyList<Field> Fields { get; }

    /// <summary>What is wrong, by the path of its field. It is filled by <see cref="Read"/>.</summary>
    public IReadOnlyDictionary<string, string> Errors => errors;

    /// <summary>The path of the row that has just been added.</summary>
    public string? NewRow { get; private set; }

    public IEnumerable<Field> AllFields => Fields.SelectMany(WithRows);

    /// <summary>The choices that a field offers. Those that its type allows, unless this is set.</summary>
    public Func<Field, IReadOnlyList<(string Value, string Label)>> ChoicesOf { get; set; } = each => each.Choices;

    /// <summary>A message's fields as they would be typed, by path.</summary>
    public static IEnumerable<KeyValuePair<string, StringValues>> Typed(JsonElement value, string path = "") => value.ValueKind switch
    {
        JsonValueKind.Object => value.EnumerateObject().SelectMany(each => Typed(each.Value, $"{path}.{each.Name}".TrimStart('.'))),
        JsonValueKind.Array when value.EnumerateArray().Any(item => item.ValueKind == JsonValueKind.Object) =>
            value.EnumerateArray().SelectMany((row, index) => Typed(row, $"{path}.{index}")),
        JsonValueKind.Array => [new(path, new([.. value.EnumerateArray().Select(item => item.ToString())]))],
        JsonValueKind.Null => [],
        _ => [new(path, value.ToString())],
    };

    public static async Task<IFormCollection> Posted(HttpRequest request) => request.HasFormContentType
        ? await request.ReadFormAsync()
        : throw new ProblemException(
            StatusCodes.Status415UnsupportedMediaType, "BadRequest", $"This takes a form. JSON goes to {Paths.Api}.");

    /// <returns>Null if anything is wrong, or if a row was asked for.</returns>
    public JsonElement? Read()
    {
        if (values.ContainsKey(AddField))
        {
            return null;
        }

        var json = JsonSerializer.SerializeToElement(ToJson(Fields, ""));
        foreach (var problem in Shape.Problems(json, type).Where(problem => problem.Reason != "MissingField"))
        {
            errors.TryAdd(pathsInJson.GetValueOrDefault(string.Join('.', problem.Path), ""), problem.Cause);
        }

        return errors.Count == 0 ? json : null;
    }

    private static IEnumerable<Field> WithRows(Field field) => field.Rows.SelectMany(row => row).SelectMany(WithRows).Prepend(field);

    private List<Field> FieldsOf(Type record, string prefix) =>
    [
        .. from property in Wire.Json.GetTypeInfo(record).Properties
           let general = string.Join('.', (prefix + property.Name).Split('.').Where(part => !char.IsAsciiDigit(part[0])))
           where property.Set is not null && !filledIn.Contains(general)
           select FieldOf(property, prefix + property.Name) with { Hint = Hints.Of((MemberInfo)property.AttributeProvider!) },
    ];

    private Field FieldOf(JsonPropertyInfo property, string path)
    {
        var own = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        var element = own == typeof(string) ? null : Wire.Json.GetTypeInfo(own).ElementType;
        if (element is null || Wire.Json.GetTypeInfo(element).Kind != JsonTypeInfoKind.Object)
        {
            var typed = values.GetValueOrDefault(path).OfType<string>().SelectMany(text => element is null ? [text] : text.Split('\n'));
            return new(path, element is null ? FieldKind.One : FieldKind.Several, element ?? own, property.IsRequired)
            {
                Values = [.. typed.Select(text => text.Trim()).Where(text => text.Length > 0)],
            };
        }

        var count = Enumerable.Range(0, int.MaxValue).First(row => !rowsGiven.Contains($"{path}.{row}"));
        if (values.GetValueOrDefault(AddField) == path)
        {
            NewRow = $"{path}.{count++}";
        }

        var rows = Enumerable.Range(0, Math.Max(count, property.IsRequired ? 1 : 0)).Select(row => FieldsOf(element, $"{path}.{row}."));
        return new(path, FieldKind.Rows, element, property.IsRequired) { Rows = [.. rows] };
    }

    private JsonObject ToJson(IEnumerable<Field> fields, string prefix)
    {
        var json = new JsonObject();
        foreach (var field in fields)
        {
            var place = prefix + field.Name;
            pathsInJson[place] = field.Path;
            if (!field.IsBlank)
            {
                json[field.Name] = ToJson(field, place);
            }
            else if (field.IsRequired)
            {
                errors[field.Path] = field.Kind == FieldKind.One ? "This is needed." : "At least one is needed.";
            }
        }

        return json;
    }

    // An empty row is left out, so a row's place in the JSON need not be its place in the form.
    private JsonNode ToJson(Field field, string place)
    {
        foreach (var index in Enumerable.Range(0, field.Values.Count))
        {
            pathsInJson[$"{place}.{index}"] = field.Path;
        }

        var rows = field.Rows.Where(row => !row.All(each => each.IsBlank));
        return field.Kind switch
        {
            FieldKind.One => field.ToJson(field.Values[0]),
            FieldKind.Several => new JsonArray([.. field.Values.Select(field.ToJson)]),
            _ => new JsonArray([.. rows.Select((row, index) => ToJson(row, $"{place}.{index}."))]),
        };
    }
}
