namespace Backstop.ClearingFund.Service;

/// <summary>From the end of a membership to the return of its deposit. Membership is asked first, and then loss-allocation.</summary>
internal static class Leavers
{
    /// <summary>Starts a check of each leaver that has a deposit, and either waits for something or has something due back.</summary>
    public static void Check(Fund fund)
    {
        foreach (var depositor in fund.Depositors)
        {
            if (depositor is { Default: null, Leaving: { } leaving, Assets.IsEmpty: false }
                && (leaving.Dates is null || !leaving.DueBack(depositor, fund.Schedule).IsEmpty))
            {
                fund.Work.Ask(new CheckLeaver(fund.Division, depositor.Member));
            }
        }
    }

    public static async Task Review(Fund fund, string member, LossExposure exposure)
    {
        var work = fund.Work;
        if (fund.IsClosedOut || fund[member] is not { Default: null, Leaving: { } before })
        {
            return;
        }

        var leaving = before.Review(fund[member], exposure, work.Today, work.Rulebook);
        await fund.Save(fund[member] with { Leaving = leaving });
        if (leaving.Dates is not { } dates)
        {
            await Mornings.SetNext(work, fund.Division);
            if (!leaving.WaitsFor.SequenceEqual(before.WaitsFor))
            {
                work.Issue(new DepositReturnWaiting
                {
                    Division = fund.Division,
                    Member = member,
                    WaitsFor = leaving.WaitsFor,
                    Rule = Citations.ReturnOfDeposit,
                });
            }

            return;
        }

        if (before.Dates is null)
        {
            await Announce(fund, member, dates);
        }

        await Return(fund, member, leaving.DueBack(fund[member], fund.Schedule));
    }

    private static async Task Announce(Fund fund, string member, ReturnDates dates)
    {
        await Mornings.Set(fund.Work, fund.Division, dates.CashAndSecuritiesOn);
        await (fund[member].Assets.Letters.IsEmpty ? Task.CompletedTask : Mornings.Set(fund.Work, fund.Division, dates.LettersOn));
        fund.Work.Issue(new DepositReturnScheduled
        {
            Division = fund.Division,
            Member = member,
            CountedFrom = dates.CountedFrom,
            CashAndSecuritiesOn = dates.CashAndSecuritiesOn,
            LettersOn = dates.LettersOn,
            Rule = Citations.ReturnOfDeposit,
        });
    }

    private static async Task Return(Fund fund, string member, Assets due)
    {
        if (due.IsEmpty)
        {
            return;
        }

        var (cash, retained) = (fund[member].Assets.Cash, fund[member].RepaymentDeposits.Values.Sum());
        await fund.Post(fund[member].Move(nameof(DepositReturned), member, Assets.None, due));
        fund.Work.Issue(new DepositReturned
        {
            Division = fund.Division,
            Member = member,
            Cash = due.Cash,
            Securities = due.SecurityPars(),
            Letters = due.LetterIds(),
            Retained = retained,
            Workings =
            [
                Working.Of("Cash on deposit", cash),
                Working.Of("Repayment deposits, which stay, in cash as far as it goes", retained),
                Working.Of("Cash returned", due.Cash),
            ],
            Rule = Citations.ReturnOfDeposit,
        });
        if (fund[member].Assets.IsEmpty)
        {
            await ReturnsConsumer.Lapse(
                fund, member, new("NotHeld", $"{member}'s whole deposit went back while the request waited.", Citations.ReturnOfDeposit));
        }
    }
}
