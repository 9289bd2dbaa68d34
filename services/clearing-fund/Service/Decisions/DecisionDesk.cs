namespace Backstop.ClearingFund.Service;

/// <summary>One matter in the operator's queue. Its subject is the id of the request, claim, payment or member that it is about.</summary>
internal sealed record FundDecision(FundDecisionKind Kind, Division Division, string? Member, string Subject)
{
    public const string Waiting = "Waiting";

    public int Number { get; init; }

    public required string Question { get; init; }

    public required string Reason { get; init; }

    public required string Rule { get; init; }

    public DateTimeOffset Since { get; init; }

    public string Outcome { get; init; } = Waiting;

    /// <summary>The command that decided it, or that is being carried out while it is still waiting.</summary>
    public DecideFundMatter? Command { get; init; }

    public DateTimeOffset? DecidedAt { get; init; }
}

/// <summary>The queue of what the rules leave to the Corporation. Decisions that have been made stay on record.</summary>
internal static class DecisionDesk
{
    private const string IsWaiting = "decision ->> 'outcome' = 'Waiting'";

    public static Task<IReadOnlyList<FundDecision>> List(Db db, bool all = false) =>
        db.Documents<FundDecision>($"select decision from fund_decisions where {(all ? "true" : IsWaiting)} order by number");

    public static Task<FundDecision?> Find(Db db, int number) =>
        db.DocumentOrNone<FundDecision>("select decision from fund_decisions where number = @number", new { number });

    /// <summary>Puts a matter in the queue. One already there keeps its number, and is announced again if its reason is new.</summary>
    public static async Task<int> Ask(UnitOfWork work, FundDecision matter)
    {
        var earlier = (await Matching(work.Db, matter.Kind, matter.Division, matter.Subject)).SingleOrDefault();
        var number = earlier?.Number ?? await work.Db.One<int>("select coalesce(max(number), 0) + 1 from fund_decisions");
        if (earlier?.Reason != matter.Reason)
        {
            await Save(work.Db, matter with { Number = number, Since = earlier?.Since ?? work.Now });
            work.Issue(new FundDecisionNeeded
            {
                Decision = number,
                Division = matter.Division,
                Member = matter.Member,
                Kind = matter.Kind,
                Question = matter.Question,
                Reason = matter.Reason,
                Rule = matter.Rule,
            });
        }

        return number;
    }

    public static async Task Record(UnitOfWork work, FundDecision matter, DecideFundMatter command)
    {
        await Save(work.Db, matter with { Outcome = command.Approve ? "Approved" : "Declined", Command = command, DecidedAt = work.Now });
        await work.Accept(work.CausedBy);
        work.Issue(new FundDecisionMade
        {
            Decision = matter.Number,
            Division = matter.Division,
            Member = matter.Member,
            Approved = command.Approve,
            By = command.By,
            Note = command.Note,
            Rule = matter.Rule,
        });
    }

    /// <summary>The command that was being carried out cannot be, so the matter waits again.</summary>
    public static Task Reopen(UnitOfWork work, FundDecision matter, Refusal refusal)
    {
        work.Refuse(new(nameof(DecideFundMatter), matter.Division, matter.Member, matter.Command?.Reference), refusal);
        return Save(work.Db, matter with { Command = null });
    }

    /// <summary>Takes out the matters of a kind that events have overtaken: all, or those about one subject.</summary>
    public static async Task Lapse(UnitOfWork work, FundDecisionKind kind, Division division, string? subject = null)
    {
        foreach (var matter in await Matching(work.Db, kind, division, subject))
        {
            await Save(work.Db, matter with { Outcome = "Lapsed", DecidedAt = work.Now });
            work.Issue(new FundDecisionLapsed
            {
                Decision = matter.Number,
                Division = division,
                Member = matter.Member,
                Rule = matter.Rule,
            });
        }
    }

    public static Task Save(Db db, FundDecision matter) => db.Execute(
        "insert into fund_decisions values (@Number, @document::jsonb) on conflict (number) do update set decision = excluded.decision",
        new { matter.Number, document = Db.Json(matter) });

    private static Task<IReadOnlyList<FundDecision>> Matching(Db db, FundDecisionKind kind, Division division, string? subject) =>
        db.Documents<FundDecision>(
            $"""
            select decision from fund_decisions
            where {IsWaiting} and decision ->> 'kind' = @kind and decision ->> 'division' = @division
              and (@subject::text is null or decision ->> 'subject' = @subject) order by number
            """,
            new { kind, division, subject });
}
