namespace Backstop.LossAllocation.Service;

internal static class RoundSteps
{
    public static Task<IReadOnlyList<Round>> Rounds(this Db db, Division division) =>
        db.Documents<Round>("select round from rounds where division = @division order by period, number", new { division });

    public static async Task Allocate(UnitOfWork work, RoundsSaga saga)
    {
        var (db, division, period) = (work.Db, saga.Division, saga.Period);
        var book = new TierOneBook(period, (await db.Figures(division, period))!)
        {
            Rounds = [.. (await db.Rounds(division)).Where(round => round.Period == period)],
            Charges = [.. await db.ChargesBearingOn(division, period)],
            Withdrawals = [.. (await db.Withdrawals(division)).Where(withdrawal => withdrawal.StandsAt(work.SubmittedAt))],
        };
        var waiting = (await db.Losses(division)).Where(loss => loss.Period == period && loss.Waiting.IsPositive);
        var result = TierOne.Allocate(book, waiting, work.SubmittedAt, work.Now, work.Rulebook, roundsEarly: saga.OpenEarly ? 1 : 0);

        await db.Save(result.Losses);
        foreach (var round in result.Book.Rounds.Except(book.Rounds))
        {
            await db.Execute(
                """
                insert into rounds values (@division, @Period, @Number, @document::jsonb)
                on conflict (division, period, number) do update set round = excluded.round
                """,
                new { division, round.Period, round.Number, document = Db.Json(round) });
        }

        foreach (var allocation in result.Allocations)
        {
            await Announce(work, allocation, book.Members);
        }

        foreach (var (loss, amount) in result.Unallocated)
        {
            await ReportUnallocated(work, loss, amount);
        }

        if (result.NextRoundAt is { } opensAt)
        {
            ScheduleNext(work, saga, result, opensAt);
        }

        (saga.OpenEarly, saga.NextRoundAt) = (false, result.NextRoundAt);
    }

    private static Task Announce(UnitOfWork work, RoundAllocation allocation, IReadOnlyList<LiableMember> figures)
    {
        var (division, round) = (allocation.Loss.Division, allocation.Round);
        if (allocation.OpensRound)
        {
            work.Then(new WindowOpened(WindowSaga.IdOf(division, round), division, round));
            work.Issue(new RoundOpened
            {
                Division = division,
                EventPeriod = round.Period,
                Round = round.Number,
                WithdrawBy = round.WithdrawBy,
                Rule = Citations.LossAllocation,
            });
        }

        return LossAllocationNotices.Issue(work, allocation.Charges, NoticeForms.For(allocation, figures));
    }

    private static Task ReportUnallocated(UnitOfWork work, Loss loss, Money amount)
    {
        work.Issue(NoticeForms.Unallocated(loss, amount));
        return work.Post(new(
            loss.Division,
            "LossUnallocated",
            loss.Id,
            LedgerLine.Debit(Accounts.Unallocated, loss.Id, amount),
            LedgerLine.Credit(Accounts.Waiting, loss.Id, amount)));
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
            Round = result.Book.Rounds.Count + 1,
            OpensAt = NewYork.Local(opensAt),
            Waiting = waiting.Sum(loss => loss.Waiting),
            Workings = [.. waiting.Select(loss => Working.Of($"Waiting, of the loss {loss.Id}", loss.Waiting))],
            Rule = Citations.LossAllocation,
        });
    }
}
