using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Backstop.Contracts;
using Backstop.Platform.Configuration;
using Backstop.Platform.Messages;
using Backstop.Tests.Support;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;
using YamlDotNet.Serialization;

namespace Backstop.Tests.Unit.Compatibility;

/// <summary>Writes the AsyncAPI description: asyncapi-frame.yaml, with every public message of the contracts.</summary>
internal static partial class AsyncApi
{
    private const int LongestInline = 110;

    public static string Generate()
    {
        var frame = new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build()
            .Deserialize(File.ReadAllText(Checkout.Path("tests", "Unit", "Compatibility", "asyncapi-frame.yaml")));
        var document = JsonSerializer.SerializeToNode(frame)!;
        var schemas = new Schemas();
        document["info"]!["version"] = typeof(Message).Assembly.GetName().Version!.ToString(3);
        foreach (var command in Wire.TypesOf<Command>())
        {
            AddCommand(document, command, schemas);
        }

        foreach (var notice in Wire.TypesOf<Notice>())
        {
            AddSent(document, notice, "notices", schemas);
        }

        AddSent(document, typeof(CommandOutcome), "outcomes", schemas);
        foreach (var (name, schema) in schemas.Defined)
        {
            document["components"]!["schemas"]!.AsObject().Add(name, schema!.DeepClone());
        }

        using var text = new StringWriter { NewLine = "\n" };
        text.WriteLine("# Generated from the contracts by scripts/regenerate. Do not edit it.");
        new YamlStream(new YamlDocument(Yaml(document))).Save(new Emitter(text, 2, int.MaxValue), assignAnchors: false);
        return text.ToString()[..^"...\n".Length];
    }

    private static void AddCommand(JsonNode document, Type command, Schemas schemas)
    {
        var (name, exchange) = (Wire.NameOf(command), Book.Default.ExchangeOf(command));
        document["channels"]![name] = Node(new
        {
            address = exchange,
            bindings = new { amqp = new { @is = "routingKey", exchange = new { name = exchange, type = "fanout", durable = true } } },
            messages = new JsonObject { [name] = Reference($"components/messages/{name}") },
        });
        document["operations"]![$"take{name}"] = Node(new
        {
            action = "receive",
            channel = Reference($"channels/{name}"),
            reply = Reference("components/replies/outcome"),
        });
        document["components"]!["messages"]![name] = Node(new
        {
            name,
            summary = Comments.On(command),
            bindings = new { amqp = new { messageType = name } },
            headers = Reference("components/schemas/CommandHeaders"),
            payload = schemas.Of(command),
            examples = new[] { new { payload = Examples.Of(command, everyField: false) } },
        });
    }

    private static void AddSent(JsonNode document, Type type, string channel, Schemas schemas)
    {
        var (name, fields) = (Wire.NameOf(type), Examples.Of(type, everyField: false));
        var example = new { messageId = Examples.Of(typeof(Guid), false), messageType = new[] { Wire.UrnPrefix + name }, message = fields };
        var urn = new { contains = new { @const = Wire.UrnPrefix + name } };
        document["channels"]![channel]!["messages"]![name] = Reference($"components/messages/{name}");
        document["components"]!["messages"]![name] = Node(new
        {
            name,
            summary = Comments.On(type),
            contentType = Envelope.ContentType,
            bindings = new { amqp = new { messageType = name } },
            payload = new
            {
                allOf = new[] { Reference("components/schemas/Envelope") },
                properties = new { messageType = urn, message = schemas.Of(type) },
            },
            examples = new[] { new { payload = example } },
        });
    }

    private static JsonNode Node(object value) => JsonSerializer.SerializeToNode(value)!;

    private static JsonObject Reference(string path) => new() { ["$ref"] = $"#/{path}" };

    private static YamlNode Yaml(JsonNode node) => node switch
    {
        JsonObject fields => new YamlMappingNode(
            fields.Where(field => field.Value is not null).SelectMany(field => new[] { Text(field.Key), Yaml(field.Value!) }))
        {
            Style = IsShort(node) ? MappingStyle.Flow : MappingStyle.Block,
        },
        JsonArray items => new YamlSequenceNode(items.Select(item => Yaml(item!)))
        {
            Style = IsShort(node) ? SequenceStyle.Flow : SequenceStyle.Block,
        },
        _ => node.GetValueKind() == JsonValueKind.String ? Text(node.ToString()) : new YamlScalarNode(node.ToJsonString()),
    };

    private static bool IsShort(JsonNode node) => node.ToJsonString(Wire.Json).Length <= LongestInline;

    /// <summary>Quotes whatever some YAML reader would take for a number, a date or a truth value.</summary>
    private static YamlScalarNode Text(string text) => new(text)
    {
        Style = Word().IsMatch(text) ? ScalarStyle.Plain : ScalarStyle.DoubleQuoted,
    };

    [GeneratedRegex(@"\A(?!(y|n|yes|no|on|off|true|false|null)\z)[a-z$][a-z0-9._-]*\z", RegexOptions.IgnoreCase)]
    private static partial Regex Word();
}
