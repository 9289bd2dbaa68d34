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

        var losses = await work.Db.Losses(release.Division);
        var figures = await work.Db.Figures(release.Division);
        var unfinished = Exposure.Unfinished(await work.Db.Periods(release.Division), losses, work.Today).ToList();
        var unfixed = unfinished.FindAll(period => !figures.ContainsKey(period.FirstDay) && Exposure.MayBeLiable(period, release.LeftOn));
        if (unfixed.Count > 0 && rfds is null)
        {
            work.Ask(new AskMemberRequirements(release, AverageRfds.LookBack(unfixed[0].FirstDay, work.Rulebook)[0], unfixed[^1].FirstDay));
            return;
        }

        var exposures = unfinished.ConvertAll(open => Exposure.Of(release.Member, open, figures.GetValueOrDefault(open.FirstDay, [])));
        foreach (var period in unfixed)
        {
            var statuses = (await work.Db.MemberRows()).Where(row => row.Division == release.Division && row.Member == release.Member)
                .Select(row => (row.Joined, row.Kind, row.Tier));
            exposures.Add(Exposure.Provisional(release.Member, period, statuses, rfds!.Select(RuleTerms.Of), work.Rulebook));
        }

        var unpaid = (await work.Db.ChargesOf(release.Division, release.Member)).Sum(charge => charge.Outstanding);
        var periods = exposures.OfType<Exposure>().Select(period => new UnfinishedPeriod(period.FirstDay, period.Cap, period.FirstDayRfd));
        work.Ask(new DecideRelease(release, unpaid, [.. periods]) { HeldDefaulters = Exposure.HeldDefaulters(losses) });
    }
}
