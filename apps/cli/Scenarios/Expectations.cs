using System.Text.Json;
using System.Text.Json.Nodes;

namespace Backstop.Cli.Scenarios;

public static class Expectations
{
    /// <summary>Each expectation needs a notice of its own. The more exact ones choose first.</summary>
    public static IEnumerable<string> Unmet(IEnumerable<Expectation> expectations, IEnumerable<Notice> notices)
    {
        var left = notices.ToList();
        foreach (var expected in expectations.OrderByDescending(each => each.Fields.Count))
        {
            var candidates = left.Where(notice => Wire.NameOf(notice.GetType()) == expected.Type).ToList();
            var nearest = candidates.MinBy(notice => Differences(expected.Fields, notice).Count());
            var differences = nearest is null ? [] : Differences(expected.Fields, nearest).ToList();
            if (nearest is not null && differences.Count == 0)
            {
                left.Remove(nearest);
                continue;
            }

            yield return $"{expected.Place}: expected {expected.Type} {expected.Fields.ToJsonString(Wire.Json)}, but " +
                (nearest is null ? "no more were issued." : $"the nearest has {string.Join(", ", differences)}.");
        }
    }

    // Compared as the contract's types, so 49000000 is 49000000.00 but the id 007 is not 7.
    private static IEnumerable<string> Differences(JsonObject wanted, Notice notice) =>
        from field in wanted
        let property = Wire.Json.GetTypeInfo(notice.GetType()).Properties.First(
            each => each.Name.Equals(field.Key, StringComparison.OrdinalIgnoreCase))
        let actual = JsonSerializer.Serialize(property.Get!(notice), Wire.Json)
        where actual != JsonSerializer.Serialize(field.Value.Deserialize(property.PropertyType, Wire.Json), Wire.Json)
        select $"{property.Name} {actual}";
}
