namespace Backstop.ClearingFund.Service;

internal sealed class DepositsConsumer(UnitOfWork work)
    : IConsumer<DepositCash>, IConsumer<PledgeSecurity>, IConsumer<DepositLetterOfCredit>
{
    private const string NoMore = "No more is taken.";

    /// <summary>Takes checked assets into a deposit, tells the member, and sets them against its calls.</summary>
    public static async Task Receive(Fund fund, string member, Assets assets)
    {
        var (work, division, before) = (fund.Work, fund.Division, fund.Standing(member));
        await fund.Post(before.Depositor.Move(KindOf(assets), member, assets, Assets.None));
        if (assets.Cash.IsPositive)
        {
            work.Issue(new CashDeposited
            {
                Division = division,
                Member = member,
                Amount = assets.Cash,
                Balance = before.Cash + assets.Cash,
                Workings =
                [
                    Working.Of("Cash on deposit before", before.Cash),
                    Working.Of("Plus this deposit", assets.Cash),
                    Working.Of("Cash on deposit", before.Cash + assets.Cash),
                ],
                Rule = Citations.FormOfDeposit,
            });
        }

        foreach (var pledge in fund.Schedule.Value(assets, member))
        {
            work.Issue(new SecurityPledged
            {
                Division = division,
                Member = member,
                Security = pledge.Security.Id,
                Par = pledge.Par,
                Value = pledge.Value,
                Workings = [Working.Of(pledge.Sum, pledge.Value)],
                Rule = Citations.PledgedSecurities,
            });
        }

        foreach (var letter in assets.Letters)
        {
            work.Issue(new LetterOfCreditDeposited
            {
                Division = division,
                Member = member,
                Letter = letter.Id,
                Amount = letter.Amount,
                Expires = letter.Expires,
                Workings = [Working.Of($"Issued by {letter.Issuer}, and counted in full", letter.Amount)],
                Rule = Citations.FormOfDeposit,
            });
            await Mornings.Set(work, division, letter.Expires.AddDays(1));
        }

        await Calls.Reduce(fund, member, before);
    }

    public async Task Consume(ConsumeContext<DepositCash> context)
    {
        var (member, amount) = (context.Message.Member, context.Message.Amount);
        if (await Fund.For(work, context.Message.Division, member) is { } fund
            && !work.Refuses(fund.UnlessOpen(NoMore) ?? NewDeposits.CheckCash(fund[member], amount)))
        {
            await Receive(fund, member, Assets.OfCash(amount));
        }
    }

    public async Task Consume(ConsumeContext<PledgeSecurity> context)
    {
        var (member, security, par) = (context.Message.Member, context.Message.Security, context.Message.Par);
        if (await Fund.For(work, context.Message.Division, member, security) is { } fund
            && !work.Refuses(fund.UnlessOpen(NoMore) ?? NewDeposits.CheckPledge(fund[member], security, par, fund.Schedule)))
        {
            await Receive(fund, member, Assets.OfSecurity(security, par));
        }
    }

    public async Task Consume(ConsumeContext<DepositLetterOfCredit> context)
    {
        var command = context.Message;
        var letter = new LetterOfCredit(command.Letter, command.Issuer, command.Amount, command.Expires);
        if (await Fund.For(work, command.Division, command.Member) is { } fund
            && !work.Refuses(fund.UnlessOpen(NoMore) ?? NewDeposits.CheckLetter(fund[command.Member], letter, work.Today)))
        {
            await Receive(fund, command.Member, Assets.OfLetter(letter));
        }
    }

    private static string KindOf(Assets assets) =>
        !assets.Securities.IsEmpty
            ? nameof(SecurityPledged)
            : assets.Letters.IsEmpty ? nameof(CashDeposited) : nameof(LetterOfCreditDeposited);
}
