namespace Backstop.ClearingFund.Service;

[MessageUrn("backstop:clearing-fund:CallsFellDue")]
internal sealed record CallsFellDue(Division Division, string Member) : Step;

/// <summary>Makes a member's calls, and keeps them in step with its deposit.</summary>
internal static class Calls
{
    /// <summary>Calls what the member is short and has not been called for.</summary>
    /// <returns>False if that is nothing.</returns>
    public static async Task<bool> Make(Fund fund, string member, DepositCallKind kind, DateTimeOffset? dueAt = null)
    {
        await Reduce(fund, member);
        var standing = fund.Standing(member);
        if (fund.IsClosedOut || DepositCalls.Next(standing, kind, fund.Work.Now, fund.Joins(member), dueAt) is not { } call)
        {
            return false;
        }

        var called = DepositCalls.Called(standing.Depositor);
        await fund.Save(standing.Depositor with { Calls = standing.Depositor.Calls.Add(call), CallsMade = call.Number });
        fund.Work.Issue(new DepositCalled
        {
            Division = fund.Division,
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
        Watch(fund, member, call);
        await DecisionDesk.Lapse(fund.Work, FundDecisionKind.IntradayCall, fund.Division, member);
        return true;
    }

    /// <summary>If the member has just made a deposit, give its standing before that.</summary>
    public static async Task Reduce(Fund fund, string member, DepositStanding? beforeDeposit = null)
    {
        if (fund[member].Calls.IsEmpty && beforeDeposit is not { Deficit.IsNone: false })
        {
            return;
        }

        var (depositor, deficit) = (fund[member], fund.Standing(member).Deficit);
        var calls = DepositCalls.Reduce(depositor.Calls, beforeDeposit?.Deficit.Beyond(deficit) ?? default, deficit).ToList();
        if (!calls.SequenceEqual(depositor.Calls))
        {
            await fund.Save(depositor with { Calls = [.. calls.Where(call => !call.Outstanding.IsNone)] }, beforeDeposit is not null);
        }

        foreach (var call in calls.Where(call => call.Outstanding.IsNone))
        {
            fund.Work.Issue(new DepositCallMet
            {
                Division = fund.Division,
                Member = member,
                Call = call.Number,
                Late = fund.Work.SubmittedAt > call.MissedAfter,
                Rule = Citations.DepositCalls,
            });
        }

        if (deficit.IsNone)
        {
            await DecisionDesk.Lapse(fund.Work, FundDecisionKind.IntradayCall, fund.Division, member);
        }
    }

    /// <summary>A deposit that is stamped at the deadline itself is in time.</summary>
    public static void Watch(Fund fund, string member, DepositCall call) =>
        fund.Work.Schedule(call.MissedAfter.AddMicroseconds(1), new CallsFellDue(fund.Division, member));
}
