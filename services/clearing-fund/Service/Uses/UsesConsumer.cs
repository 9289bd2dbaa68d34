namespace Backstop.ClearingFund.Service;

[MessageUrn("backstop:clearing-fund:UseChecked")]
internal sealed record UseChecked(FundUse Use, IReadOnlyList<Working> Workings, string? By, string? Reference) : Step;

[MessageUrn("backstop:clearing-fund:UseFellDue")]
internal sealed record UseFellDue(string Use) : Step;

/// <summary>The fund's use for liquidity, and the 30-day rule.</summary>
internal sealed class UsesConsumer(UnitOfWork work)
    : IConsumer<UseFundForLiquidity>, IConsumer<UseChecked>, IConsumer<RepayFundUse>, IConsumer<RestoreFundUse>, IConsumer<UseFellDue>,
        IConsumer<FundLossRecorded>
{
    public static Records<FundUse> Uses { get; } = new("fund_uses");

    public async Task Consume(ConsumeContext<UseFundForLiquidity> context)
    {
        var command = context.Message;
        var wanted = new FundUse(command.Use, command.Division, command.Amount, command.Event, command.Lender);
        if (await Uses.Find(work.Db, wanted.Id) is { } earlier)
        {
            work.Refuses(
                earlier.Repeats(wanted) ? null : new("UseIdReused", $"{wanted.Id} was already used with other terms. Give this a new id."));
            return;
        }

        var fund = await Fund.Open(work, command.Division);
        var deposits = fund.Members.Sum(member => DepositApplication.Worth(fund[member].Assets, member, fund.Schedule));
        var cash = await work.Db.Balance(command.Division, FundAccounts.Cash, Parties.Corporation);
        var inUse = (await Uses.All(work.Db)).Where(used => used.Division == command.Division).Sum(used => used.Outstanding);
        var use = wanted.Begin(deposits, cash, inUse, NewYork.DayOf(work.SubmittedAt), work.Rulebook);
        if (!work.Refuses(fund.UnlessOpen("The fund cannot be used.") ?? use.Refusal))
        {
            Working[] workings =
            [
                Working.Of("All deposits, after haircuts", deposits),
                Working.Of("Already in use", inUse),
                Working.Of("The fund's cash", cash),
                Working.Of("Taken in cash", use.Value.FromCash),
                Working.Of("Raised by pledge", use.Value.Borrowed),
            ];
            if (command.Event is { } named && await AroseInFund(command.Division, named))
            {
                await Begin(use.Value, workings, command.By);
                return;
            }

            FundLosses.CheckEvent(
                work,
                new(command.Division, command.Event ?? command.Use, Reserve: command.Event is null),
                new UseChecked(use.Value, workings, command.By, command.Reference));
        }
    }

    public async Task Consume(ConsumeContext<UseChecked> context)
    {
        var (use, workings, by, reference) = context.Message;
        if (await FundLosses.EventOrRefuse(work, new(nameof(UseFundForLiquidity), use.Division, null, reference)) is not null)
        {
            await Begin(use, workings, by);
        }
    }

    public Task Consume(ConsumeContext<RepayFundUse> context) => Repay(context.Message.Use, context.Message.Amount, afterLoss: false);

    public Task Consume(ConsumeContext<RestoreFundUse> context) => Repay(context.Message.Use, context.Message.Amount, afterLoss: true);

    public async Task Consume(ConsumeContext<UseFellDue> context)
    {
        if (await Uses.Find(work.Db, context.Message.Use) is not { Outstanding.IsPositive: true } use)
        {
            return;
        }

        await Uses.Save(work.Db, use.Id, use with { Lost = use.Outstanding });
        await FundLosses.Declare(work, new()
        {
            Division = use.Division,
            Event = use.Event ?? use.Id,
            IsDefault = true,
            Source = FundLosses.SourceOf(use),
            Amount = use.Outstanding,
            Workings = use.LossWorkings(),
            Rule = Citations.UseOfFund,
        });
    }

    public async Task Consume(ConsumeContext<FundLossRecorded> context)
    {
        if ((await Uses.All(work.Db)).FirstOrDefault(used => FundLosses.SourceOf(used) == context.Message.Source) is { } use)
        {
            await Uses.Save(work.Db, use.Id, use with { Loss = context.Message.Loss });
        }
    }

    /// <summary>If a loss came from a use, what deposits have met of it is no longer out of the fund.</summary>
    public async Task Restore(string loss, Money met)
    {
        if (met.IsPositive && (await Uses.All(work.Db)).FirstOrDefault(used => used.Loss == loss) is { Outstanding.IsPositive: true } use)
        {
            await Repay(use.Id, use.RestoredBy(met), afterLoss: true);
        }
    }

    /// <summary>Membership only keeps the id of a use or a claim. That it has become an event is known here.</summary>
    private async Task<bool> AroseInFund(Division division, string id) =>
        (await Uses.Find(work.Db, id) is { Event: null, Lost.IsPositive: true } use && use.Division == division)
        || (await ClaimsConsumer.Claims.Find(work.Db, id) is { Lost.IsPositive: true } claim && claim.Division == division);

    private async Task Begin(FundUse use, IReadOnlyList<Working> workings, string? by)
    {
        await Uses.Save(work.Db, use.Id, use);
        await work.Post(use.EntrySince(new(use.Id, use.Division, use.Amount), nameof(FundUsed)));
        work.ScheduleAtClose(use.RepayBy, new UseFellDue(use.Id));
        work.Issue(new FundUsed
        {
            Division = use.Division,
            Use = use.Id,
            Amount = use.Amount,
            FromCash = use.FromCash,
            Borrowed = use.Borrowed,
            Lender = use.Lender,
            RepayBy = use.RepayBy,
            By = by,
            Workings = workings,
            Rule = use.Borrowed.IsZero ? Citations.UseOfFund : Citations.PledgeOfFund,
        });
    }

    private async Task Repay(string id, Money amount, bool afterLoss)
    {
        var before = await Uses.Find(work.Db, id);
        var repaid = before?.Repay(amount, afterLoss) ?? new Refusal("UnknownUse", $"The fund has had no use {id}. Check the id.");
        if (work.Refuses(repaid.Refusal))
        {
            return;
        }

        var use = repaid.Value;
        await Uses.Save(work.Db, id, use);
        await work.Post(use.EntrySince(before!, nameof(FundUseRepaid)));
        work.Issue(new FundUseRepaid
        {
            Division = use.Division,
            Use = id,
            Amount = amount,
            Outstanding = use.Outstanding,
            AfterLoss = afterLoss,
            Workings =
            [
                Working.Of("Outstanding before", before!.Outstanding),
                Working.Of("Less this", amount),
                Working.Of("Outstanding", use.Outstanding),
            ],
            Rule = Citations.UseOfFund,
        });
    }
}
