using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace Backstop.WebConsole;

/// <summary>Keeps each command's outcome true to the notices. It is stored, so that commands can be listed and searched by it.</summary>
public sealed class CommandJudge(ConsoleDb db, Changes changes, ILogger<CommandJudge> log) : Chore(log)
{
    private const string Cases =
        """
        select id, type, state, first_id, repeated_trades, discarded_by,
            case when type in ('TradeSubmitted', 'TradesSubmitted') then fields else '{}' end as trades
        from commands
        """;

    /// <summary>A command that is done can be turned into something else only by a notice of these types.</summary>
    private static readonly string[] Turning =
        [nameof(Refused), nameof(MessageSetAside), nameof(MarginNotCalculated), nameof(LiquidityCalculationFailed)];

    /// <summary>Judges again whatever the newest notices may have changed.</summary>
    public Task Refresh() => Conclude([]);

    /// <summary>Judges commands that their services have finished with. The copy must have their notices.</summary>
    public async Task Conclude(IReadOnlyList<(Guid Id, MessageTrail Trail)> decided)
    {
        var changed = await db.InTurn("outcomes", async turn =>
        {
            // First, so that whoever sees a command end also sees what it did to the earlier ones.
            var count = await Refresh(turn);
            foreach (var (id, trail) in decided)
            {
                await turn.Execute(
                    """
                    update commands set state = 'Handled', first_id = @Repeats::uuid, repeated_trades = @RepeatedTrades
                    where id = @id and state = 'Sent'
                    """,
                    new { id, trail.Repeats, trail.RepeatedTrades });
                count += await Judge(turn, await turn.One<Case>($"{Cases} where id = @id", new { id }));
            }

            return count;
        });
        if (changed > 0)
        {
            changes.Announce();
        }
    }

    /// <summary>Nothing more will come of a command whose message was taken off the error queue for good.</summary>
    public Task<int> Discarded(Guid command, string name) => db.InTurn("outcomes", async turn =>
        await turn.Execute("update commands set discarded_by = @name where id = @command", new { command, name }) == 0
            ? 0
            : await Judge(turn, await turn.One<Case>($"{Cases} where id = @command", new { command })));

    protected override async Task Turn(CancellationToken cancel)
    {
        var change = changes.Next;
        await Refresh();
        await Changes.Wait(change, cancel);
    }

    private static async Task<int> Refresh(Db turn)
    {
        const string Fresh = "select caused_by from notices where position > @from and position <= @to";
        var (from, to) = await turn.One<(long, long)>("select through, (select coalesce(max(position), 0) from notices) from judged");

        // A replayed command is followed afresh, since its service may need others to finish it.
        var count = await turn.Execute(
            $"""
            update commands set state = 'Sent', outcome = null, discarded_by = null, change = nextval('command_changes')
            where state = 'Handled' and id in ({Fresh} and type = 'MessageReplayed')
            """,
            new { from, to });
        var cases = await turn.Query<Case>(
            $"""
            {Cases} where state in ('Sent', 'Handled') and id in (
                select id from commands where state = 'Handled' and (outcome is null or may_change) and (outcome is null or @from <> @to)
                union select id from commands where id in ({Fresh} and type = any(@Turning))
                union select id from commands where id in ({Fresh}) and outcome ->> 'label' <> 'Done'
                union select id from commands where first_id in ({Fresh}))
            """,
            new { from, to, Turning });
        foreach (var each in cases)
        {
            count += await Judge(turn, each);
        }

        await turn.Execute("update judged set through = @to where through <> @to", new { to });
        return count;
    }

    private static async Task<int> Judge(Db turn, Case command)
    {
        var decided = new DecidedCommand(command.Id, command.Type)
        {
            Trades = DecidedCommand.TradesIn(command.Type, JsonElement.Parse(command.Trades)),
            RepeatedTrades = command.RepeatedTrades,
            Repeats = command.FirstId,
            DiscardedBy = command.DiscardedBy,
        };
        var outcome = await CommandOutcomes.Of(decided, new CopiedNotices(turn));

        // A refusal or an alert ends a command, even while the system is too busy or too broken to say that it has settled.
        var hasEnded = command.State == CommandState.Handled || outcome.Reason is not null || outcome.Status == Standing.SetAside;
        return !hasEnded ? 0 : await turn.Execute(
            """
            update commands set state = 'Handled', outcome = @json::jsonb, may_change = @MayChange, change = nextval('command_changes')
            where id = @Id and (state, outcome, may_change) is distinct from ('Handled', @json::jsonb, @MayChange)
            """,
            new { command.Id, json = JsonSerializer.Serialize(outcome, Wire.Json), outcome.MayChange });
    }

    private sealed record Case
    {
        public required Guid Id { get; init; }

        public required string Type { get; init; }

        public required CommandState State { get; init; }

        public Guid? FirstId { get; init; }

        public int RepeatedTrades { get; init; }

        public string? DiscardedBy { get; init; }

        /// <summary>Its fields, if they hold trades.</summary>
        public required string Trades { get; init; }
    }
}
