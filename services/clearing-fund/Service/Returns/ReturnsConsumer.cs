namespace Backstop.ClearingFund.Service;

/// <summary>A request, while it is with loss-allocation or with an operator. It is checked again before it is paid.</summary>
internal sealed record PendingReturn(RefusedCommand Command, ReturnRequest Request, DateTimeOffset SubmittedAt)
{
    public int? Decision { get; init; }

    /// <summary>The codes of the reasons that the operator has been given.</summary>
    public IReadOnlyList<string> Holds { get; init; } = [];

    public string Id => Command.MessageId.ToString();

    public bool IsSubstitution => Command.Name == nameof(SubstituteCollateral);
}

/// <summary>
/// Excess returns and substitutions. One that passes here goes to loss-allocation, which comes back with what the member
/// owes it and stands still while the request is checked again and paid: see <see cref="ReleasesConsumer"/>.
/// </summary>
internal sealed class ReturnsConsumer(UnitOfWork work) : IConsumer<RequestExcessReturn>, IConsumer<SubstituteCollateral>
{
    public static Records<PendingReturn> Pending { get; } = new("return_requests");

    public static Decision<DepositExchange> Check(
        Fund fund, string member, ReturnRequest request, params IEnumerable<PendingReturn> waiting) =>
        fund.UnlessOpen("Nothing is returned.") is { } refusal
            ? refusal
            : DepositExchange.Check(request, fund.Standing(member), [.. waiting.Select(earlier => earlier.Request)]);

    /// <summary>The requests that wait for an operator, oldest first: one member's, or the whole Division's.</summary>
    public static Task<IReadOnlyList<PendingReturn>> Waiting(Db db, Division division, string? member) => db.Documents<PendingReturn>(
        """
        select record from return_requests
        where record ->> 'decision' is not null and record -> 'command' ->> 'division' = @division
          and (@member::text is null or record -> 'command' ->> 'member' = @member)
        order by (record ->> 'decision')::int
        """,
        new { division, member });

    /// <summary>The securities whose prices the requests need, besides those already pledged.</summary>
    public static IEnumerable<string> Offered(IEnumerable<ReturnRequest> requests) =>
        requests.SelectMany(request => request.OfferedSecurities).Select(offered => offered.Security);

    /// <summary>Ends the waiting requests of a member, or of all. One that is being decided is left to that decision.</summary>
    public static async Task Lapse(Fund fund, string? member, Refusal refusal)
    {
        var work = fund.Work;
        foreach (var matter in (await DecisionDesk.List(work.Db)).Where(each => each is { Kind: FundDecisionKind.Return, Command: null }
            && each.Division == fund.Division && each.Member == (member ?? each.Member)))
        {
            await DecisionDesk.Lapse(work, matter.Kind, matter.Division, matter.Subject);
            work.Refuse((await Pending.Take(work.Db, matter.Subject))!.Command, refusal);
        }
    }

    public static async Task Decide(UnitOfWork work, FundDecision matter, DecideFundMatter command)
    {
        work.Tell(new ReleaseProposed(matter.Division, matter.Member!, Guid.Parse(matter.Subject)));
        await work.DecideLater();
        await DecisionDesk.Save(work.Db, matter with { Command = command });
    }

    public Task Consume(ConsumeContext<RequestExcessReturn> context)
    {
        var command = context.Message;
        return Propose(
            new(nameof(RequestExcessReturn), command.Division, command.Member, command.Reference, work.CausedBy),
            new() { Cash = command.Cash, Securities = Pars(command.Securities), Letters = command.Letters ?? [] });
    }

    public Task Consume(ConsumeContext<SubstituteCollateral> context)
    {
        var command = context.Message;
        return Propose(
            new(nameof(SubstituteCollateral), command.Division, command.Member, command.Reference, work.CausedBy),
            new()
            {
                Cash = command.WithdrawCash,
                Securities = Pars(command.Withdraw),
                Letters = command.WithdrawLetters ?? [],
                OfferedCash = command.DepositCash,
                OfferedSecurities = Pars(command.Pledge),
            });
    }

    private static List<RequestedPar> Pars(IReadOnlyList<SecurityPar>? securities) =>
        [.. (securities ?? []).Select(named => new RequestedPar(named.Security, named.Par))];

    private async Task Propose(RefusedCommand command, ReturnRequest request)
    {
        var (division, member) = (command.Division!.Value, command.Member!);
        var waiting = await Waiting(work.Db, division, member);
        if (await Fund.Current(work, division, member, Offered([request, .. waiting.Select(earlier => earlier.Request)])) is { } fund
            && !work.Refuses(Check(fund, member, request, waiting).Refusal))
        {
            var pending = new PendingReturn(command, request, work.SubmittedAt);
            await Pending.Save(work.Db, pending.Id, pending);
            work.Tell(new ReleaseProposed(division, member, command.MessageId));
            await work.DecideLater();
        }
    }
}
