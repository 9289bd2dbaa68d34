using System.Text.Json;
using System.Text.Json.Nodes;
using Backstop.Tables;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Output;

public sealed class ReadTextTests : TextAndJsonTest
{
    public static MatrixTheoryData<string, int> Tables => new(KnownTables.All.Select(table => table.Name), [2, 3]);

    [Theory]
    [MemberData(nameof(Tables))]
    public async Task Read_prints_every_row_and_field_of_its_JSON(string name, int seed)
    {
        var csv = new MadeUpTables(seed).Of(name);
        var file = Write("table.csv", csv);

        var text = new Printed(await Run("read", name, file));
        var json = await Run("read", name, file, "--json");

        var rows = json.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!.AsObject()).ToList();
        var table = text.Table($"{name}: {csv.Count(character => character == '\n') - 1} row");
        Assert.Equal(
            rows.Select(row => string.Join(
                ' ', row.Select(field => $"{JsonNamingPolicy.SnakeCaseLower.ConvertName(field.Key)}={Plain(field.Value!)}"))),
            table.Rows.Select(row => string.Join(
                ' ', table.Headings.Zip(row).Where(cell => cell.Second.Length > 0).Select(cell => $"{cell.First}={Plain(cell.Second)}"))));
    }

    private static string Plain(string cell) => cell.Contains('$') ? cell.Replace("$", "").Replace(",", "") : cell;

    private static string Plain(JsonNode field) => field is JsonArray curve
        ? string.Join(' ', curve.Select(point => $"{(int)point!["months"]! / 12}y={point["value"]}"))
        : field.ToString();
}
