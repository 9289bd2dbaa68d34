using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Backstop.WebConsole;

/// <summary>One type of command, and who may send it.</summary>
public sealed record CommandKind(Type Type)
{
    /// <summary>Where a command names the operator who decided, the console fills it in.</summary>
    public const string ByField = "by";

    public const string MemberField = "member";

    private readonly CommandAttribute sending = Wire.SendingOf(Type);

    public static IReadOnlyList<CommandKind> All { get; } = [.. Wire.TypesOf<Command>().Select(type => new CommandKind(type))];

    public string Name { get; } = Wire.NameOf(Type);

    public string Title { get; } = Words.Of(Wire.NameOf(Type));

    public ServiceName Owner => Wire.HandlersOf(Type)[0];

    public bool IsForMembers => sending.SentBy == SentBy.MemberOrOperator;

    public bool NeedsApproval => sending.SecondPerson == SecondPerson.Required;

    /// <summary>Its form shows what it would do before it is sent.</summary>
    public bool HasPreview => sending.Preview == FormPreview.Shown;

    public bool IsForTradeQueue => Type.GetCustomAttribute<HandledByAttribute>()!.InTradeQueue;

    /// <summary>A table comes as a file, not through a form.</summary>
    public bool IsImport => Name.StartsWith("Import", StringComparison.Ordinal);

    public static CommandKind? Find(string name) => All.FirstOrDefault(kind => kind.Name == name);

    public static CommandKind Of(Command command) => All.First(kind => kind.Type == command.GetType());

    public static CommandKind For(Visitor visitor, string name) => Find(name) switch
    {
        null => throw ProblemException.NotFound($"There is no command named {name}."),
        var kind => kind.IsAllowedTo(visitor) ? kind : throw ProblemException.Forbidden($"Your role may not send {name}."),
    };

    public bool IsAllowedTo(Visitor visitor) => visitor.Role == Role.Operator || (visitor.Role == Role.Member && IsForMembers);

    /// <summary>Checks a sender's fields, after filling in those that say who it is.</summary>
    /// <exception cref="ProblemException">They do not fit, or name another member.</exception>
    public Command Read(JsonElement fields, Visitor visitor)
    {
        var known = Wire.Json.GetTypeInfo(Type).Properties.Select(property => property.Name).ToList();
        var own = JsonInput.Object(fields);
        if (known.Contains(ByField))
        {
            own[ByField] = visitor.Name;
        }

        if (visitor.Member is { } member)
        {
            if (!own.TryAdd(MemberField, member) && own[MemberField]?.ToString() != member)
            {
                throw ProblemException.Forbidden($"You act for {member}, and for no other member.");
            }

            // References are shared by all senders, so a member could otherwise use up another's, or learn that it was used.
            if (own["reference"] is JsonValue reference && reference.GetValueKind() == JsonValueKind.String)
            {
                own["reference"] = $"{member}/{reference}";
            }
        }

        return (Command)JsonInput.Read(own, Type);
    }
}
