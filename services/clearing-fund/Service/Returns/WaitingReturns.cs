namespace Backstop.ClearingFund.Service;

/// <summary>One member's requests that wait for an operator, oldest first, and its deposit as it would stand if approved.</summary>
internal sealed record WaitingReturns(IReadOnlyList<PendingReturn> Requests, DepositStanding Left)
{
    /// <summary>By member, for those that have any: one member's, or the whole Division's.</summary>
    public static async Task<IReadOnlyDictionary<string, WaitingReturns>> In(Fund fund, string? member = null)
    {
        var found = new Dictionary<string, WaitingReturns>();
        foreach (var own in (await ReturnsConsumer.Waiting(fund.Work.Db, fund.Division, member)).GroupBy(asked => asked.Command.Member!))
        {
            var requests = own.Select(asked => asked.Request).ToList();
            var priced = ReturnsConsumer.Offered(requests).ToList() is [_, ..] offered
                ? await Fund.Open(fund.Work, fund.Division, own.Key, offered)
                : fund;
            found[own.Key] = new([.. own], DepositExchange.AfterAll(requests, priced.Standing(own.Key)));
        }

        return found;
    }
}
