using System.Text.Json;
using System.Text.Json.Nodes;

namespace Backstop.WebConsole;

/// <param name="Command">Who sent what, and how it stands.</param>
/// <param name="Fields">Null for a table.</param>
/// <param name="Notices">The first of the notices that it caused. A refusal is among them.</param>
/// <param name="Preview">While it awaits approval: what it would do now.</param>
public sealed record CommandView(CommandRecord Command, JsonElement? Fields, PageOf<JsonObject> Notices, Preview? Preview)
{
    /// <summary>The notices that carried it on, which another command or a deadline caused. For a repeat, the first command's.</summary>
    public IReadOnlyList<JsonObject> Related { get; init; } = [];
}

/// <param name="Id">The command's.</param>
/// <param name="IsAgain">The same form or key had sent it before, so nothing was sent this time.</param>
public sealed record Submission(Guid Id, bool IsAgain);

/// <summary>Takes commands in, and has a second operator approve those that need it.</summary>
public sealed class CommandDesk(CommandStore store, NoticeStore notices, Previews previews, Pulse pulse, Changes changes)
{
    private const int LongestSummary = 300;

    /// <summary>Stamps it with the moment of receipt, however long the broker or a service then takes.</summary>
    /// <param name="visitor">The sender, who must be allowed to send it.</param>
    /// <param name="command">What to send.</param>
    /// <param name="key">The same key from the same sender is the same command.</param>
    /// <param name="summary">In place of its fields.</param>
    public async Task<Submission> Submit(Visitor visitor, Command command, string? key, string? summary = null)
    {
        var stamp = await pulse.Now();
        var kind = CommandKind.For(visitor, Wire.NameOf(command.GetType()));
        var fields = JsonSerializer.SerializeToElement(command, kind.Type, Wire.Json);
        var needsApproval = await previews.NeedsApproval(command);
        summary ??= MessageText.Of(kind.Name, fields);
        var record = new CommandRecord
        {
            Id = key is { Length: > 0 } ? SagaState.IdOf("console", visitor.Id, key) : Guid.CreateVersion7(),
            Type = kind.Name,
            Summary = Shape.Printable(summary.Length > LongestSummary ? $"{summary[..LongestSummary]}…" : summary),
            State = needsApproval ? CommandState.AwaitingApproval : CommandState.Queued,
            SenderId = visitor.Id,
            SentBy = visitor.Name,
            Member = visitor.Member,
            RequestedAt = stamp ?? DateTimeOffset.UtcNow,
        };
        return await store.Add(record, fields.GetRawText(), needsApproval ? null : stamp) is (var isNew, IsSame: true)
            ? new(record.Id, IsAgain: !isNew)
            : throw ProblemException.Conflict(
                "KeyReused", "This form or Idempotency-Key has already sent a different command. Nothing more was sent: start a new one.");
    }

    /// <summary>The command counts as submitted when it is approved.</summary>
    public async Task Decide(Visitor visitor, Guid id, bool approve, string? note)
    {
        var command = await Find(visitor, id);
        if (approve && command.IsFrom(visitor))
        {
            throw new ProblemException(
                StatusCodes.Status403Forbidden, "SecondOperatorNeeded", "You asked for this command, so another operator must approve it.");
        }

        var (to, stamp) = approve ? (CommandState.Queued, await pulse.Now()) : (CommandState.Declined, null);
        note = string.IsNullOrWhiteSpace(note) ? null : Shape.Printable(note);
        if (!await store.Move(id, CommandState.AwaitingApproval, to, visitor.Name, note, stamp))
        {
            throw ProblemException.Conflict("AlreadyDecided", "This command does not await approval. It may just have been decided.");
        }
    }

    /// <summary>Waits a while for the outcome, so that most callers have it at once.</summary>
    public async Task Await(Visitor visitor, Guid id, TimeSpan patience, CancellationToken cancel)
    {
        for (var until = DateTimeOffset.UtcNow + patience; DateTimeOffset.UtcNow < until;)
        {
            var change = changes.Next;
            if ((await Find(visitor, id)).State is not (CommandState.Queued or CommandState.Sent))
            {
                return;
            }

            await Changes.Wait(change, cancel);
        }
    }

    public async Task<CommandView> View(Visitor visitor, Guid id, Paging paging, string? search = null, int longestFields = int.MaxValue)
    {
        var record = await Find(visitor, id);
        var (kind, awaits) = (CommandKind.Find(record.Type), record.State == CommandState.AwaitingApproval);

        // Whoever approves a command must see all of it.
        var fields = kind is { IsImport: false } ? await store.FieldsOf(id, awaits ? int.MaxValue : longestFields) : null;
        var caused = await notices.Page(visitor, new() { CausedBy = id, Search = search }, paging);
        var related = new List<StoredNotice>();
        foreach (var filter in record.Outcome.Sequels.Select(sequel => new NoticeFilter { Id = sequel })
            .Concat(record.Outcome.First is { } first ? [new() { CausedBy = first }] : []))
        {
            related.AddRange((await notices.Page(visitor, filter, Paging.Of(1, null))).Items);
        }

        return new(
            record,
            fields,
            paging.With(caused.Items.Select(notice => notice.ToJson()), caused.Total),
            awaits ? await previews.Of((Command)fields!.Value.Deserialize(kind!.Type, Wire.Json)!, visitor) : null)
        {
            Related = [.. related.Select(notice => notice.ToJson())],
        };
    }

    /// <summary>A command's refused trades as a table, with the reasons. The header is there even if none was refused.</summary>
    public async Task<IEnumerable<object?[]>> RefusedTradesOf(Visitor visitor, Guid id)
    {
        var record = await Find(visitor, id);
        var filter = new NoticeFilter { CausedBy = record.Outcome.First ?? id, Types = [nameof(Refused)] };
        var refusals = await notices.All(visitor, filter).Select(notice => Db.FromJson<Refused>(notice.Notice)).ToListAsync();
        return RefusedTrades.Table(record.Type, (await store.FieldsOf(id))!.Value, refusals);
    }

    private async Task<CommandRecord> Find(Visitor visitor, Guid id) =>
        await store.Find(visitor, id) ?? throw ProblemException.NotFound("There is no such command among those that you may see.");
}
