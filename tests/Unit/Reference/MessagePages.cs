using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Backstop.Contracts;
using Backstop.Platform.Messages;
using Backstop.Tests.Unit.Compatibility;
using static Backstop.Tests.Unit.Reference.Markdown;

namespace Backstop.Tests.Unit.Reference;

/// <summary>The pages of commands, of notices, and of the types that their fields have.</summary>
internal static class MessagePages
{
    private const string Forms = "A field in brackets is optional. An amount is dollars in whole cents, up to ten trillion. "
        + "A date is written `2026-03-02`, and a time `2026-03-02T10:00:00-05:00`.";

    public static string Commands() => Page(
        "Commands",
        [
            $"{Forms} Text has at most {Shape.LongestText} characters. Every command has this field:",
            Fields(typeof(Command)),
            "The owner is the service that decides a command. The last three columns bind the console and its HTTP API. "
                + "There, a field named `by` is filled in with the sender's name. On the broker it is recorded as given.",
            Table(
                ["Command", "Owner", "Sent by", "Second person", "Preview"],
                from command in Wire.TypesOf<Command>()
                let sending = Wire.SendingOf(command)
                select new[]
                {
                    Link(command.Name), Wire.HandlersOf(command)[0].Slug(), Words(sending.SentBy), Words(sending.SecondPerson),
                    Words(sending.Preview),
                }),
            .. Wire.TypesOf<Command>().Select(command => Describe(command, NoticesThatMention(command))),
        ]);

    public static string Notices() => Page(
        "Notices",
        [
            $"{Forms} Every notice has these fields:",
            Fields(typeof(Notice)),
            "Operators, auditors and subscribers can read every notice. Which members can is given for each:",
            Table(["Read by", "Meaning"], Enum.GetValues<ReadBy>().Select(readers => new[] { Words(readers), Meaning(readers) })),
            Table(["Notice", "Read by"], Wire.TypesOf<Notice>().Select(type => new[] { Link(type.Name), Words(Wire.ReadersOf(type)) })),
            .. Wire.TypesOf<Notice>().Select(notice => Describe(notice)),
        ]);

    public static string Types() => Page(
        "Types",
        [
            $"These are the types of the fields of [commands](commands.md) and [notices](notices.md), and the outcome. {Forms}",
            .. Wire.TypesOf<Command>().Concat(Wire.TypesOf<Notice>()).Append(typeof(CommandOutcome)).SelectMany(Schemas.TypesIn)
                .Where(type => IsNamed(type) && !type.IsSubclassOf(typeof(Command)) && !type.IsSubclassOf(typeof(Notice)))
                .Distinct().OrderBy(type => type.Name, StringComparer.Ordinal).Select(type => Describe(type)),
        ]);

    public static string TypeOf(Type field) => (Nullable.GetUnderlyingType(field) ?? field) switch
    {
        var type when Wire.Json.GetTypeInfo(type).ElementType is { } element => $"list of {TypeOf(element)}",
        var type when IsNamed(type) => Link(type.Name, type.IsSubclassOf(typeof(Command)) ? "commands.md" : "types.md"),
        var type => type.Name switch
        {
            nameof(String) => "text",
            nameof(Money) => "amount",
            nameof(Decimal) => "number",
            nameof(Int32) or nameof(Int64) => "whole number",
            nameof(Boolean) => "true or false",
            nameof(DateOnly) => "date",
            nameof(DateTimeOffset) => "time",
            nameof(Guid) => "UUID",
            var other => throw new NotSupportedException($"There is no word for a {other}."),
        },
    };

    private static bool IsNamed(Type type) => type.IsEnum || Wire.Json.GetTypeInfo(type).Kind == JsonTypeInfoKind.Object;

    private static string Describe(Type type, string? more = null) =>
        Section(2, type.Name, Sentences(Comments.InFull(type), more), type.IsEnum ? Values(type) : Fields(type));

    private static string? Fields(Type type) => Table(
        ["Field", "Type", "Meaning"],
        from field in Wire.Json.GetTypeInfo(type).Properties
        where field.DeclaringType == type
        select new[]
        {
            type != typeof(Command) && Schemas.IsRequired(type, field) ? $"`{field.Name}`" : $"[`{field.Name}`]",
            TypeOf(field.PropertyType),
            Comments.InFull((MemberInfo)field.AttributeProvider!),
        });

    private static string? Values(Type type) => Table(
        ["Value", "Meaning"],
        Enum.GetValues(type).Cast<Enum>().Select(value => new[] { $"`{JsonSerializer.SerializeToNode(value, type)}`", Meaning(value) }));

    private static string? NoticesThatMention(Type command) =>
        Wire.TypesOf<Notice>().Where(notice => Comments.Mentions(notice, command)).ToList() is [_, ..] notices
            ? $"See {string.Join(", ", notices.Select(notice => Link(notice.Name, "notices.md")))}."
            : null;

    private static string? Meaning(Enum value) => Comments.InFull(value.GetType().GetField($"{value}")!);

    private static string Words(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName($"{value}").Replace('-', ' ');
}
