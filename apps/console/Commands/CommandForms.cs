using System.Text.Json;
using Microsoft.Extensions.Primitives;

namespace Backstop.WebConsole;

/// <param name="Kind">Which command.</param>
/// <param name="Form">Its fields as they stand.</param>
/// <param name="Key">Makes sending this form twice harmless.</param>
public sealed record CommandDraft(CommandKind Kind, Form Form, string Key)
{
    /// <summary>Shown with the button that sends it.</summary>
    public Preview? Preview { get; init; }

    /// <summary>That button only asks a second operator for approval.</summary>
    public bool NeedsApproval { get; init; }

    public JsonElement? Fields { get; init; }

    public Suggestions Suggestions { get; init; } = new([], []);

    /// <summary>For a decision: the question that its number stands for.</summary>
    public string? Question { get; init; }
}

/// <summary>Makes commands' forms, and fits them to the book.</summary>
public sealed class CommandForms(ServiceViews views)
{
    private const string ReferenceField = "reference";

    /// <summary>This asks no service, so none can delay a command's stamp.</summary>
    public static CommandDraft Draft(string name, Visitor visitor, IReadOnlyDictionary<string, StringValues> values)
    {
        var kind = CommandKind.For(visitor, name);
        if (!visitor.IsStaff && values.TryGetValue(CommandKind.MemberField, out var named) && named != visitor.Member)
        {
            throw ProblemException.Forbidden($"You act for {visitor.Member}, and for no other member.");
        }

        string[] filledIn = visitor.IsStaff ? [CommandKind.ByField] : [CommandKind.ByField, CommandKind.MemberField];
        var key = values.GetValueOrDefault(Form.KeyField).ToString();
        return kind.IsImport
            ? throw ProblemException.NotFound("A table is loaded from a file, under Import.")
            : new(kind, new(kind.Type, values, filledIn), key.Length > 0 ? key : Guid.NewGuid().ToString());
    }

    /// <summary>Adds what helps to fill it in.</summary>
    public async Task<CommandDraft> Fit(CommandDraft draft, Visitor visitor)
    {
        var matter = draft.Kind.Type == typeof(DecideFundMatter) && draft.Form.Fields[0].Values is [var number]
            ? await Previews.MatterNumbered(number, views)
            : null;
        var own = !visitor.IsStaff && draft.Form.AllFields.Any(field => field.Type == typeof(Division))
            ? await views.List<MembershipView>(ServiceName.Membership, "members", new { visitor.Member })
            : [];
        draft.Form.ChoicesOf = new Choices(draft.Kind, [.. own.Select(each => each.Division)], matter?.DecisionKind).Of;
        return draft with { Suggestions = await Suggestions.For(draft.Form, visitor, views), Question = matter?.What };
    }

    /// <summary>The form of a command that had no effect, filled in as it was sent, but ready to count as a new command.</summary>
    /// <returns>Null if this visitor has no form for it.</returns>
    public async Task<CommandDraft?> Again(CommandView view, Visitor visitor)
    {
        var command = view.Command;
        if (view.Fields is not { } fields || CommandKind.Find(command.Type)?.IsAllowedTo(visitor) is not true)
        {
            return null;
        }

        var values = Form.Typed(fields).Append(new(Form.KeyField, $"again {command.Id}")).ToDictionary();
        if (values.GetValueOrDefault(ReferenceField).ToString() is { Length: > 0 } reference)
        {
            // A member's reference has its id in front, which it did not type.
            var typed = reference[(visitor.Member is { } member ? member.Length + 1 : 0)..];
            values[ReferenceField] = command.State is CommandState.Declined or CommandState.Failed ? typed : $"{typed}/2";
        }

        return await Fit(Draft(command.Type, visitor, values), visitor);
    }
}
