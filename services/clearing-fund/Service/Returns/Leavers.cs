namespace Backstop.ClearingFund.Service;

/// <summary>From the end of a membership to the return of its deposit. Membership is asked first, and then loss-allocation.</summary>
internal static class Leavers
{
    /// <summary>Starts a check of each leaver that has a deposit, and either waits for something or has something due back.</summary>
    public static void Check(FundBook book)
    {
        foreach (var depositor in book.Members.Select(member => book[member]))
        {
            if (depositor is { Default: null, Leaving: { } leaving, Assets.IsEmpty: false }
                && (leaving.Dates is null || !leaving.DueBack(depositor, book.Schedule).IsEmpty))
            {
                book.Work.Ask(new CheckLeaver(book.Division, depositor.Member));
            }
        }
    }

    public static async Task Review(FundBook book, string member, LossExposure exposure)
    {
        var work = book.Work;
        if (book.IsClosedOut || book[member] is not { Default: null, Leaving: { } before })
        {
            return;
        }

        var leaving = before.Review(book[member], exposure, work.Today, work.Rulebook);
        await book.Save(book[member] with { Leaving = leaving });
        if (leaving.Dates is not { } dates)
        {
            await Mornings.SetNext(work, book.Division);
            if (!leaving.WaitsFor.SequenceEqual(before.WaitsFor))
            {
                work.Issue(new DepositReturnWaiting
                {
                    Division = book.Division,
                    Member = member,
                    WaitsFor = leaving.WaitsFor,
                    Rule = Citations.ReturnOfDeposit,
                });
            }

            return;
        }

        if (before.Dates is null)
        {
            await Announce(book, member, dates);
        }

        await Return(book, member, leaving.DueBack(book[member], book.Schedule));
    }

    private static async Task Announce(FundBook book, string member, ReturnDates dates)
    {
        await Mornings.Set(book.Work, book.Division, dates.CashAndSecuritiesOn);
        await (book[member].Assets.Letters.IsEmpty ? Task.CompletedTask : Mornings.Set(book.Work, book.Division, dates.LettersOn));
        book.Work.Issue(new DepositReturnScheduled
        {
            Division = book.Division,
            Member = member,
            CountedFrom = dates.CountedFrom,
            CashAndSecuritiesOn = dates.CashAndSecuritiesOn,
            LettersOn = dates.LettersOn,
            Rule = Citations.ReturnOfDeposit,
        });
    }

    private static async Task Return(FundBook book, string member, Assets due)
    {
        if (due.IsEmpty)
        {
            return;
        }

        var (cash, retained) = (book[member].Assets.Cash, book[member].RepaymentDeposits.Values.Sum());
        await book.Post(book[member].Move(nameof(DepositReturned), member, Assets.None, due));
        book.Work.Issue(new DepositReturned
        {
            Division = book.Division,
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
        if (book[member].Assets.IsEmpty)
        {
            await ReturnsConsumer.Lapse(
                book, member, new("NotHeld", $"{member}'s whole deposit went back while the request waited.", Citations.ReturnOfDeposit));
        }
    }
}
