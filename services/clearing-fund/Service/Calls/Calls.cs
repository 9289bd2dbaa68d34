namespace Backstop.ClearingFund.Service;

[MessageUrn("backstop:clearing-fund:CallsFellDue")]
internal sealed record CallsFellDue(Division Division, string Member) : Step;

/// <summary>Makes a member's calls, and keeps them in step with its deposit.</summary>
internal static class Calls
{
    /// <summary>Calls what the member is short and has not been called for.</summary>
    /// <returns>False if that is nothing.</returns>
    public static async Task<bool> Make(FundBook book, string member, DepositCallKind kind, DateTimeOffset? dueAt = null)
    {
        await Reduce(book, member);
        var standing = book.Standing(member);
        if (book.IsClosedOut || DepositCalls.Next(standing, kind, book.Work.Now, book.Joins(member), dueAt) is not { } call)
        {
            return false;
        }

        var called = DepositCalls.Called(standing.Depositor);
        await book.Save(standing.Depositor with { Calls = standing.Depositor.Calls.Add(call), CallsMade = call.Number });
        book.Work.Issue(new DepositCalled
        {
            Division = book.Division,
            Member = member,
            Call = call.Number,
            Kind = call.Kind,
            Amount = call.Outstanding.ToPay,
            InCashOrTreasuries = call.Outstanding.InForm,
            InCash = call.Outstanding.InCash,
            DueAt = NewYork.Local(call.DueAt),
            Workings =
            [
                .. standing.Workings,
                .. called.IsNone ? [] : new[] { Working.Of("Already called, and left out below", called.ToPay) },
                Working.Of("Called for the amount", call.Outstanding.InAmount),
                Working.Of("Called for cash and Treasuries", call.Outstanding.InCashAndTreasuries),
                Working.Of("Called for cash", call.Outstanding.InCash),
                Working.Of("To deposit: the greatest of the three", call.Outstanding.ToPay),
            ],
            Rule = Citations.DepositCalls,
        });
        Watch(book, member, call);
        await DecisionDesk.Lapse(book.Work, FundDecisionKind.IntradayCall, book.Division, member);
        return true;
    }

    /// <param name="book">The fund.</param>
    /// <param name="member">The member.</param>
    /// <param name="beforeDeposit">How it stood before a deposit that it has just made.</param>
    public static async Task Reduce(FundBook book, string member, DepositStanding? beforeDeposit = null)
    {
        if (book[member].Calls.IsEmpty && beforeDeposit is not { Deficit.IsNone: false })
        {
            return;
        }

        var (depositor, deficit) = (book[member], book.Standing(member).Deficit);
        var calls = DepositCalls.Reduce(depositor.Calls, beforeDeposit?.Deficit.Beyond(deficit) ?? default, deficit).ToList();
        if (!calls.SequenceEqual(depositor.Calls))
        {
            await book.Save(depositor with { Calls = [.. calls.Where(call => !call.Outstanding.IsNone)] }, beforeDeposit is not null);
        }

        foreach (var call in calls.Where(call => call.Outstanding.IsNone))
        {
            book.Work.Issue(new DepositCallMet
            {
                Division = book.Division,
                Member = member,
                Call = call.Number,
                Late = book.Work.SubmittedAt > call.MissedAfter,
                Rule = Citations.DepositCalls,
            });
        }

        if (deficit.IsNone)
        {
            await DecisionDesk.Lapse(book.Work, FundDecisionKind.IntradayCall, book.Division, member);
        }
    }

    /// <summary>A deposit that is stamped at the deadline itself is in time.</summary>
    public static void Watch(FundBook book, string member, DepositCall call) =>
        book.Work.Schedule(call.MissedAfter.AddMicroseconds(1), new CallsFellDue(book.Division, member));
}
