using System.Reflection;
using System.Xml.Linq;

namespace Backstop.WebConsole;

/// <summary>Forms are explained by the contracts' own documentation, so the two cannot drift apart.</summary>
public static class Hints
{
    private static readonly Dictionary<string, string> Summaries =
        new[] { typeof(Command).Assembly, typeof(Hints).Assembly }.SelectMany(Read).DistinctBy(each => each.Key).ToDictionary();

    public static string? Of(Type type) => Summaries.GetValueOrDefault($"T:{type.FullName}");

    public static string? Of(MemberInfo property) => Summaries.GetValueOrDefault($"P:{property.DeclaringType!.FullName}.{property.Name}");

    private static IEnumerable<KeyValuePair<string, string>> Read(Assembly assembly) =>
        from file in new[] { Path.ChangeExtension(assembly.Location, ".xml") }.Where(File.Exists)
        from member in XDocument.Load(file).Descendants("member")
        from summary in member.Elements("summary")
        let words = string.Concat(summary.Nodes().Select(Text)).Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
        select KeyValuePair.Create((string)member.Attribute("name")!, string.Join(' ', words));

    private static string Text(XNode node) => node switch
    {
        XElement link when link.Attribute("cref") is { } target => $"“{Words.Of(target.Value.Split('.')[^1])}”",
        XElement element => element.Value,
        XText text => text.Value,
        _ => "",
    };
}
