namespace Backstop.ClearingFund.Service;

/// <summary>Applies deposits to loss-allocation's claims, each once.</summary>
internal sealed class ApplicationsConsumer(UnitOfWork work) : IConsumer<ApplyDeposits>
{
    /// <summary>Takes what it can of a claim from a member's deposit. The caller has it replenish that.</summary>
    /// <returns>The value taken.</returns>
    public static async Task<Money> Apply(Fund fund, string claim, string member, Money amount, DepositUse use)
    {
        var application = DepositApplication.Take(amount, fund[member].Assets, member, fund.Schedule);
        await (application.Amount.IsPositive ? Record(fund, claim, use, application, defaulter: null) : Task.CompletedTask);
        return application.Amount;
    }

    public async Task Consume(ConsumeContext<ApplyDeposits> context)
    {
        var applied = new List<DepositClaim>();
        foreach (var claims in context.Message.Claims.GroupBy(claim => claim.Division))
        {
            var fund = await Fund.Open(work, claims.Key);
            foreach (var claim in claims)
            {
                var earlier = await work.Db.OneOrNone<Money?>("select amount from deposit_claims where id = @Id", new { claim.Id });
                applied.Add(claim with { Amount = earlier ?? await Meet(fund, claim, context.Message.Use) });
            }
        }

        work.Answer(new DepositsApplied(context.Message.Use, applied));
    }

    /// <summary>The defaulter is named if the deposit is an affiliate's.</summary>
    private static async Task Record(Fund fund, string claim, DepositUse use, DepositApplication application, string? defaulter)
    {
        var member = application.Member;
        var isNetted = use == DepositUse.CorporationDefault;
        var claimed = Working.Of(defaulter is null ? "To be met" : $"Your share of what {defaulter} left", application.Claimed);
        await fund.Post(application.From(fund[member], claim));
        fund.Work.Issue(new DepositApplied
        {
            Division = fund.Division,
            Member = member,
            Use = use,
            Claim = claim,
            Amount = application.Amount,
            Cash = application.CashTaken,
            Securities = application.Taken.SecurityPars(),
            Balance = DepositApplication.Worth(fund[member].Assets, member, fund.Schedule),
            Defaulter = defaulter,
            StillOwed = use is DepositUse.OverduePayment or DepositUse.Debt && application.Unmet.IsPositive ? application.Unmet : null,
            Workings = isNetted
                ? [.. application.Workings, Working.Of("The whole deposit, which goes into the net amount", application.Amount)]
                : [claimed, .. application.Workings, Working.Of("Applied", application.Amount)],
            Rule = isNetted ? Citations.CorporationDefault : Citations.DefaulterResources,
        });
    }

    private async Task<Money> Meet(Fund fund, DepositClaim claim, DepositUse use)
    {
        var affiliates = new Dictionary<string, Assets>();
        foreach (var affiliate in use == DepositUse.DefaultLoss ? fund.AffiliatesOf(claim.Member) : [])
        {
            affiliates[affiliate] = await HeldThen(fund, affiliate);
        }

        var own = await HeldThen(fund, claim.Member);
        var applications = DepositApplication.Meet(claim.Amount, claim.Member, own, claim.OtherResources, affiliates, fund.Schedule);
        foreach (var application in applications)
        {
            await Record(fund, claim.Id, use, application, application.Member == claim.Member ? null : claim.Member);
        }

        foreach (var application in applications)
        {
            await Calls.Make(fund, application.Member, DepositCallKind.Replenishment);
        }

        var met = applications.Sum(application => application.Amount);
        if (use == DepositUse.DefaultLoss)
        {
            await new UsesConsumer(work).Restore(claim.Id, met);
        }

        await work.Db.Execute("insert into deposit_claims values (@Id, @Division, @Member, @Amount)", claim with { Amount = met });
        return met;
    }

    /// <summary>The claim came by way of another service, so a deposit submitted after it may have got here first.</summary>
    private async Task<Assets> HeldThen(Fund fund, string member)
    {
        var later = await work.Db.Query<(string Account, string Party, Money Amount)>(
            """
            select account, party, -sum(amount) from ledger_lines join ledger_entries using (entry)
            where division = @Division and subject = @member and amount < 0 and submitted_at > @SubmittedAt group by 1, 2
            """,
            new { fund.Division, member, work.SubmittedAt });
        return fund[member].Assets.Before(later.ToDictionary(line => (line.Account, line.Party), line => line.Amount), member);
    }
}
