namespace Backstop.LossAllocation.Service;

internal static class RoundSteps
{
    public static Task<IReadOnlyList<Round>> Rounds(this Db db, Division division) =>
        db.Documents<Round>("select round from rounds where division = @division order by period, number", new { division });

    public static async Task Allocate(UnitOfWork work, RoundsSaga saga)
    {
        var period = new TierOnePeriod(saga.Period, (await work.Db.Figures(saga.Division, saga.Period))!)
        {
            Rounds = [.. (await work.Db.Rounds(saga.Division)).Where(round => round.Period == saga.Period)],
            Charges = [.. await work.Db.ChargesBearingOn(saga.Division, saga.Period)],
            Withdrawals = [.. (await work.Db.Withdrawals(saga.Division)).Where(withdrawal => withdrawal.StandsAt(work.SubmittedAt))],
        };
        var waiting = (await work.Db.Losses(saga.Division)).Where(loss => loss.Period == saga.Period && loss.Waiting.IsPositive);
        var result = TierOne.Allocate(period, waiting, work.SubmittedAt, work.Now, work.Rulebook, roundsEarly: saga.OpenEarly ? 1 : 0);

        await work.Db.Save(result.Losses);
        foreach (var round in result.Period.Rounds.Except(period.Rounds))
        {
            await work.Db.Execute(
                """
                insert into rounds values (@Division, @Period, @Number, @document::jsonb)
                on conflict (division, period, number) do update set round = excluded.round
                """,
                new { saga.Division, round.Period, round.Number, document = Db.Json(round) });
        }

        foreach (var allocation in result.Allocations)
        {
            if (allocation.OpensRound)
            {
                OpenWindow(work, saga.Division, allocation.Round);
            }

            await LossAllocationNotices.Issue(work, allocation.Charges, NoticeForms.For(allocation, period.Members));
        }

        foreach (var (loss, amount) in result.Unallocated)
        {
            work.Issue(NoticeForms.Unallocated(loss, amount));
            await work.Post(Entries.LossUnallocated(loss, amount));
        }

        if (result.NextRoundAt is { } opensAt)
        {
            ScheduleNext(work, saga, result, opensAt);
        }

        saga.OpenEarly = false;
        saga.NextRoundAt = result.NextRoundAt;
    }

    private static void OpenWindow(UnitOfWork work, Division division, Round round)
    {
        work.Then(new WindowOpened(WindowSaga.IdOf(division, round), division, round));
        work.Issue(new RoundOpened
        {
            Division = division,
            EventPeriod = round.Period,
            Round = round.Number,
            WithdrawBy = round.WithdrawBy,
            Rule = Citations.FirstNotice,
        });
    }

    private static void ScheduleNext(UnitOfWork work, RoundsSaga saga, TierOneResult result, DateTimeOffset opensAt)
    {
        if (opensAt != saga.NextRoundAt)
        {
            work.Schedule(opensAt, new NextRoundDue(saga.CorrelationId));
        }

        var waiting = result.Losses.Where(loss => loss.Waiting.IsPositive).ToList();
        work.Issue(new NextRoundScheduled
        {
            Division = saga.Division,
            EventPeriod = saga.Period,
            Round = result.Period.Rounds.Count + 1,
            OpensAt = NewYork.Local(opensAt),
            Waiting = waiting.Sum(loss => loss.Waiting),
            Workings = [.. waiting.Select(loss => Working.Of($"Waiting, of the loss {loss.Id}", loss.Waiting))],
            Rule = Citations.Rounds,
        });
    }
}
