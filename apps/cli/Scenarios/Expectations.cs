using System.Text.Json;
using System.Text.Json.Nodes;

namespace Backstop.Cli.Scenarios;

public static class Expectations
{
    /// <summary>Each expectation needs a notice of its own. If there are too few, the more exact ones come first.</summary>
    public static IEnumerable<string> Unmet(IEnumerable<Expectation> expectations, IEnumerable<Notice> notices)
    {
        var wanted = expectations.OrderByDescending(each => each.Fields.Count).ToList();
        var issued = notices.Index().ToLookup(notice => Wire.NameOf(notice.Item.GetType()));
        var takenBy = new Dictionary<int, Expectation>();

        // An expectation gives up its notice to another if it can find a different one.
        bool Match(Expectation expected, HashSet<int> tried)
        {
            foreach (var (index, notice) in issued[expected.Type].OrderBy(each => takenBy.ContainsKey(each.Index)))
            {
                if (!Differences(expected.Fields, notice).Any()
                    && tried.Add(index)
                    && (!takenBy.TryGetValue(index, out var holder) || Match(holder, tried)))
                {
                    takenBy[index] = expected;
                    return true;
                }
            }

            return false;
        }

        foreach (var expected in wanted.Where(each => !Match(each, [])).ToList())
        {
            var nearest = issued[expected.Type].Where(each => !takenBy.ContainsKey(each.Index))
                .Select(each => Differences(expected.Fields, each.Item).ToList())
                .MinBy(differences => differences.Count);
            yield return $"{expected.Place}: expected {expected.Type} {expected.Fields.ToJsonString(Wire.Json)}, but " +
                (nearest is null ? "no more were issued." : $"the nearest has {string.Join(", ", nearest)}.");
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
