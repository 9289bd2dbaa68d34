using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Backstop.Contracts;

namespace Backstop.Tests.Unit.Compatibility;

/// <summary>The documentation comments of the contracts and the kernel.</summary>
internal static partial class Comments
{
    private static readonly Dictionary<string, XElement> ByName = new[] { typeof(Message), typeof(Money) }
        .SelectMany(type => XDocument.Load(Path.ChangeExtension(type.Assembly.Location, "xml")).Descendants("member"))
        .DistinctBy(member => (string)member.Attribute("name")!)
        .ToDictionary(member => (string)member.Attribute("name")!);

    /// <summary>The summary, as plain text.</summary>
    public static string? On(MemberInfo member) => Text(member, codeMark: "", "summary");

    /// <summary>The summary and the remarks, as Markdown.</summary>
    public static string? InFull(MemberInfo member) => Text(member, codeMark: "`", "summary", "remarks");

    public static bool Mentions(Type type, Type other) =>
        Find(type)?.Descendants("see").Any(link => (string?)link.Attribute("cref") == $"T:{other.FullName}") ?? false;

    private static XElement? Find(MemberInfo member) => ByName.GetValueOrDefault(member is Type type
        ? $"T:{type.FullName}"
        : $"{(member is FieldInfo ? 'F' : 'P')}:{member.DeclaringType!.FullName}.{member.Name}");

    private static string? Text(MemberInfo member, string codeMark, params string[] tags)
    {
        var parts = tags.Select(tag => Find(member)?.Element(tag)).OfType<XElement>()
            .Select(part => string.Concat(part.Nodes().Select(node => Text(node, codeMark))));
        return Spaces().Replace(string.Join(' ', parts), " ").Trim() is { Length: > 0 } text ? text : null;
    }

    private static string Text(XNode node, string codeMark) => node switch
    {
        XElement element => $"{codeMark}{((string?)element.Attribute("cref"))?.Split('.')[^1] ?? element.Value}{codeMark}",
        XText text => text.Value,
        _ => "",
    };

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
