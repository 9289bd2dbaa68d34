namespace Backstop.ClearingFund.Service;

/// <summary>One member's requests that wait for an operator.</summary>
/// <param name="Requests">Oldest first.</param>
/// <param name="Left">Its deposit as it would stand if they were approved.</param>
internal sealed record WaitingReturns(IReadOnlyList<PendingReturn> Requests, DepositStanding Left)
{
    /// <summary>By member, for those that have any: one member's, or the whole Division's.</summary>
    public static async Task<IReadOnlyDictionary<string, WaitingReturns>> In(FundBook book, string? member = null)
    {
        var found = new Dictionary<string, WaitingReturns>();
        foreach (var own in (await ReturnsConsumer.Waiting(book.Work.Db, book.Division, member)).GroupBy(each => each.Command.Member!))
        {
            var requests = own.Select(each => each.Request).ToList();
            var priced = ReturnsConsumer.Offered(requests).ToList() is [_, ..] offered
                ? await FundBook.Open(book.Work, book.Division, own.Key, offered)
                : book;
            found[own.Key] = new([.. own], DepositExchange.AfterAll(requests, priced.Standing(own.Key)));
        }

        return found;
    }
}
