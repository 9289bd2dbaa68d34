namespace Backstop.ClearingFund.Service;

/// <summary>Applies deposits to loss-allocation's claims, each once.</summary>
internal sealed class ApplicationsConsumer(UnitOfWork work) : IConsumer<ApplyDeposits>
{
    /// <summary>Takes what it can of a claim from some of a member's assets. The caller has it replenish them.</summary>
    /// <returns>The value taken.</returns>
    public static async Task<Money> Apply(FundBook book, DepositClaim claim, DepositUse use, Assets? from = null, string? defaulter = null)
    {
        var member = claim.Member;
        var application = DepositApplication.Take(claim.Amount, from ?? book[member].Assets, member, book.Schedule);
        if (application.Amount.IsPositive)
        {
            await book.Post(application.From(book[member], claim.Id));
            var isNetted = use == DepositUse.CorporationDefault;
            book.Work.Issue(new DepositApplied
            {
                Division = book.Division,
                Member = member,
                Use = use,
                Claim = claim.Id,
                Amount = application.Amount,
                Cash = application.Taken.Cash - application.Change,
                Securities = application.Taken.SecurityPars(),
                Balance = DepositApplication.Worth(book[member].Assets, member, book.Schedule),
                Defaulter = defaulter,
                StillOwed = use is DepositUse.OverduePayment or DepositUse.Debt && application.Amount < claim.Amount
                    ? claim.Amount - application.Amount
                    : null,
                Workings =
                [
                    .. isNetted
                        ? []
                        : new[] { Working.Of(defaulter is null ? "To be met" : $"Your share of what {defaulter} left", claim.Amount) },
                    .. application.Workings,
                    Working.Of(isNetted ? "The whole deposit, which goes into the net amount" : "Applied", application.Amount),
                ],
                Rule = isNetted ? Citations.CorporationDefault : Citations.DefaulterResources,
            });
        }

        return application.Amount;
    }

    public async Task Consume(ConsumeContext<ApplyDeposits> context)
    {
        var applied = new List<DepositClaim>();
        foreach (var claims in context.Message.Claims.GroupBy(claim => claim.Division))
        {
            var book = await FundBook.Open(work, claims.Key);
            foreach (var claim in claims)
            {
                var earlier = await work.Db.OneOrNone<Money?>("select amount from deposit_claims where id = @Id", new { claim.Id });
                applied.Add(claim with { Amount = earlier ?? await Meet(book, claim, context.Message.Use) });
            }
        }

        work.Answer(new DepositsApplied(context.Message.Use, applied));
    }

    private async Task<Money> Meet(FundBook book, DepositClaim claim, DepositUse use)
    {
        var met = await Apply(book, claim, use, await HeldThen(book, claim.Member));
        List<string> drawn = met.IsPositive ? [claim.Member] : [];
        var affiliates = new Dictionary<string, Assets>();
        foreach (var affiliate in use == DepositUse.DefaultLoss ? book.AffiliatesOf(claim.Member) : [])
        {
            affiliates[affiliate] = await HeldThen(book, affiliate);
        }

        var shares = DepositApplication.AmongAffiliates(
            claim.Amount - met - claim.OtherResources,
            affiliates.ToDictionary(each => each.Key, each => DepositApplication.Worth(each.Value, each.Key, book.Schedule)));
        foreach (var (affiliate, share) in shares.Where(each => each.Value.IsPositive))
        {
            met += await Apply(book, claim with { Member = affiliate, Amount = share }, use, affiliates[affiliate], claim.Member);
            drawn.Add(affiliate);
        }

        foreach (var member in drawn)
        {
            await Calls.Make(book, member, DepositCallKind.Replenishment);
        }

        if (use == DepositUse.DefaultLoss)
        {
            await new UsesConsumer(work).Restore(claim.Id, met);
        }

        await work.Db.Execute("insert into deposit_claims values (@Id, @Division, @Member, @Amount)", claim with { Amount = met });
        return met;
    }

    /// <summary>The claim came by way of another service, so a deposit submitted after it may have got here first.</summary>
    private async Task<Assets> HeldThen(FundBook book, string member)
    {
        var held = book[member].Assets;
        var later = (await work.Db.Query<(string Account, string Party, Money Amount)>(
            """
            select account, party, -sum(amount) from ledger_lines join ledger_entries using (entry)
            where division = @Division and subject = @member and amount < 0 and submitted_at > @SubmittedAt group by 1, 2
            """,
            new { book.Division, member, work.SubmittedAt })).ToDictionary(each => (each.Account, each.Party), each => each.Amount);
        Money Earlier(Money amount, string account, string party) => (amount - later.GetValueOrDefault((account, party))).AtLeastZero();

        Assets[] parts =
        [
            .. held.Securities.Select(
                each => Assets.OfSecurity(each.Key, Earlier(each.Value, FundAccounts.PledgedPar, FundAccounts.Holding(member, each.Key)))),
            .. held.Letters.Select(each => Assets.OfLetter(
                each with { Amount = Earlier(each.Amount, FundAccounts.LetterDeposit, FundAccounts.Holding(member, each.Id)) })),
        ];
        return parts.Aggregate(
            new Assets { Cash = Earlier(held.Cash, FundAccounts.CashDeposit, member), Withheld = held.Withheld },
            (sum, part) => sum.Plus(part));
    }
}
