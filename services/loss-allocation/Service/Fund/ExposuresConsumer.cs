namespace Backstop.LossAllocation.Service;

[MessageUrn("backstop:loss-allocation:StateExposure")]
internal sealed record StateExposure(ReleaseProposed Release, IReadOnlyList<RequiredDepositRow>? Rfds = null) : Step;

/// <summary>
/// Says what a member owes, and may yet, when something is to leave its deposit. It says so as a question, so that no loss
/// is allocated and no deposit claimed between the saying and clearing-fund's decision.
/// </summary>
internal sealed class ExposuresConsumer(UnitOfWork work)
    : IConsumer<ReleaseProposed>, IConsumer<StateExposure>, IConsumer<MemberRequirements>, IConsumer<ReleaseDecided>
{
    public Task Consume(ConsumeContext<ReleaseProposed> context)
    {
        work.Refer(new StateExposure(context.Message));
        return Task.CompletedTask;
    }

    public Task Consume(ConsumeContext<MemberRequirements> context)
    {
        work.Then(new StateExposure(context.Message.Release, context.Message.Rows));
        return Task.CompletedTask;
    }

    public Task Consume(ConsumeContext<ReleaseDecided> context) => Task.CompletedTask;

    public async Task Consume(ConsumeContext<StateExposure> context)
    {
        var (release, rfds) = context.Message;
        if (rfds is null && work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            return;
        }

        var (periods, unfixed) = (new List<UnfinishedPeriod>(), new List<EventPeriod>());
        foreach (var period in await Unfinished(release.Division))
        {
            if (await work.Db.Figures(release.Division, period.FirstDay) is { } figures)
            {
                periods.AddRange(Exposure(period, figures.Where(each => each.Member == release.Member).ToList()));
            }
            else if (!(release.LeftOn <= period.FirstDay))
            {
                unfixed.Add(period);
            }
        }

        if (unfixed.Count > 0 && rfds is null)
        {
            work.Ask(new AskMemberRequirements(release, AverageRfds.LookBack(unfixed[0].FirstDay, work.Rulebook)[0], unfixed[^1].FirstDay));
            return;
        }

        foreach (var period in unfixed)
        {
            periods.AddRange(await Provisional(release, period, rfds!));
        }

        var unpaid = (await work.Db.ChargesOf(release.Division, release.Member)).Sum(charge => charge.Outstanding);
        var held = (await work.Db.Losses(release.Division)).Where(loss => loss.IsHeld).Select(loss => loss.Defaulter).OfType<string>();
        work.Ask(new DecideRelease(release, unpaid, periods) { HeldDefaulters = [.. held.Distinct()] });
    }

    private static IEnumerable<UnfinishedPeriod> Exposure(EventPeriod period, IReadOnlyList<LiableMember> accounts) => accounts.Count == 0
        ? []
        : [new(period.FirstDay, accounts.Sum(each => each.Cap), accounts.Sum(each => each.FirstDayRfd))];

    /// <summary>A Period is unfinished while events can join it, or any of its losses is held or waits for a round.</summary>
    private async Task<IEnumerable<EventPeriod>> Unfinished(Division division)
    {
        var open =
            (await work.Db.Losses(division)).Where(loss => loss.IsHeld || loss.Waiting.IsPositive).Select(loss => loss.Period).ToHashSet();
        return (await work.Db.Periods(division)).Where(period => period.LastDay >= work.Today || open.Contains(period.FirstDay));
    }

    /// <summary>The figures that the Period's first loss would fix, if it came now.</summary>
    private async Task<IEnumerable<UnfinishedPeriod>> Provisional(
        ReleaseProposed release, EventPeriod period, IEnumerable<RequiredDepositRow> rfds)
    {
        var tierOne = (await work.Db.MemberRows())
            .Where(row => (row.Division, row.Member) == (release.Division, release.Member) && row.Joined <= period.FirstDay)
            .Reverse()
            .TakeWhile(row => row is { Tier: 1, Kind: not (MemberKind.Sponsored or MemberKind.Ccit or MemberKind.ComparisonOnly) })
            .ToList();
        var (figures, missing) = AverageRfds.Fix(
            period,
            tierOne.Take(1).Select(row => new TierOneMember(row.Member, row.Kind, tierOne[^1].Joined)),
            rfds.Select(row => new StandingRfd(row.Member, row.Account, row.Date, row.Amount - row.LegalRisk)),
            work.Rulebook);
        return missing.Count > 0 ? [new(period.FirstDay)] : Exposure(period, figures);
    }
}
