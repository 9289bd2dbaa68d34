using System.Text.RegularExpressions;
using System.Xml.Linq;
using Backstop.Contracts;

namespace Backstop.Tests.Unit.Compatibility;

/// <summary>The contracts' documentation comments, as plain text.</summary>
internal static partial class Comments
{
    private static readonly Dictionary<string, XElement> ByName = new[] { typeof(Message), typeof(Money) }
        .SelectMany(type => XDocument.Load(Path.ChangeExtension(type.Assembly.Location, "xml")).Descendants("member"))
        .DistinctBy(member => (string)member.Attribute("name")!)
        .ToDictionary(member => (string)member.Attribute("name")!);

    public static string? On(Type type) => Summary($"T:{type.FullName}");

    public static string? On(System.Reflection.MemberInfo member) =>
        Summary($"{(member is System.Reflection.FieldInfo ? 'F' : 'P')}:{member.DeclaringType!.FullName}.{member.Name}");

    private static string? Summary(string name) => ByName.GetValueOrDefault(name)?.Element("summary") is { } summary
        ? Spaces().Replace(string.Concat(summary.Nodes().Select(Text)), " ").Trim()
        : null;

    private static string Text(XNode node) => node switch
    {
        XElement element => ((string?)element.Attribute("cref"))?.Split('.')[^1] ?? element.Value,
        XText text => text.Value,
        _ => "",
    };

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
