namespace Backstop.Membership.Rules;

/// <summary>A notice that a trade undoes.</summary>
/// <param name="Member">Whose notice.</param>
/// <param name="Notice">Which one.</param>
/// <param name="Bar">
/// Set when the trade was submitted first but arrived second: the refusal that the notice would have had in the other order.
/// </param>
public sealed record UndoneNotice(string Member, Exit Notice, Refusal? Bar);

/// <param name="Trade">The trade, with its sponsors filled in.</param>
/// <param name="Undoes">The notices that fall because of it.</param>
public sealed record TakenTrade(Trade Trade, IReadOnlyList<UndoneNotice> Undoes);

/// <summary>Whether a trade is taken, and what it voids. Only submission times are compared, never the order of handling.</summary>
public static class TradeEligibility
{
    /// <summary>A trade counts as submitted by both parties and their sponsors, and is refused whole if any may not trade.</summary>
    public static Decision<TakenTrade> Judge(Trade trade, Func<string, Member?> members)
    {
        if (IsBetweenSettledMembers(trade, members))
        {
            return new TakenTrade(trade, []);
        }

        var buyerSponsor = Side(trade, trade.Buyer, trade.BuyerSponsor, members);
        var sellerSponsor = Side(trade, trade.Seller, trade.SellerSponsor, members);
        var broker = trade.Margin?.Broker;
        var brokerRefusal = broker is null ? null : Side(trade, broker, named: null, members).Refusal;
        if ((buyerSponsor.Refusal ?? sellerSponsor.Refusal ?? brokerRefusal) is { } refusal)
        {
            return refusal with { Detail = $"Trade {trade.Id} is refused. {refusal.Detail}" };
        }

        (string? Member, string For)[] submitters =
            [
                (trade.Buyer, trade.Buyer),
                (trade.Seller, trade.Seller),
                (buyerSponsor.Value, trade.Buyer),
                (sellerSponsor.Value, trade.Seller),
            ];
        var undone = submitters
            .Where(submitter => submitter.Member is not null)
            .SelectMany(submitter => Undoes(trade, members(submitter.Member!)!, submitter.For))
            .DistinctBy(each => each.Notice.Id);
        return new TakenTrade(trade with { BuyerSponsor = buyerSponsor.Value, SellerSponsor = sellerSponsor.Value }, [.. undone]);
    }

    /// <summary>Nearly every trade: its parties have joined, have no sponsor, and have never been on their way out.</summary>
    private static bool IsBetweenSettledMembers(Trade trade, Func<string, Member?> members)
    {
        var day = NewYork.DayOf(trade.SubmittedAt);
        bool IsSettled(string id) => members(id) is { Exits: [], Sponsors: [], Statuses: [var first, ..] } && first.From <= day;

        return trade is { BuyerSponsor: null, SellerSponsor: null }
            && IsSettled(trade.Buyer) && IsSettled(trade.Seller) && (trade.Margin?.Broker is not { } broker || IsSettled(broker));
    }

    /// <returns>The party's sponsor for this trade, if it has one.</returns>
    private static Decision<string?> Side(Trade trade, string party, string? named, Func<string, Member?> members)
    {
        var at = trade.SubmittedAt;
        if (members(party) is not { } member)
        {
            return Refusal.UnknownMember(trade.Division, party);
        }

        if (!member.IsLiquidating(at) && member.UnlessCurrent(at) is { } refusal)
        {
            return refusal;
        }

        var sponsors = member.Sponsors.Where(sponsor => members(sponsor)?.StillSponsors(party, at) is true).ToList();
        return (named, sponsors) switch
        {
            (not null, _) when !sponsors.Contains(named) =>
                new Refusal("NotASponsor", $"{named} does not sponsor {party}. Name a current sponsor.", Citations.SponsorshipTermination),
            (null, []) when !member.Sponsors.IsEmpty =>
                new Refusal(
                    "NotAMember", $"{party} has no Sponsoring Member left. It needs one to trade.", Citations.SponsorshipTermination),
            (null, [_, _, ..]) => new Refusal("SponsorNotNamed", $"{party} has several sponsors. Name the one that submits it."),
            _ => named ?? sponsors.SingleOrDefault(),
        };
    }

    private static IEnumerable<UndoneNotice> Undoes(Trade trade, Member member, string onBehalfOf)
    {
        var at = trade.SubmittedAt;
        var notices = member.ExitsStandingOn(NewYork.DayOf(at))
            .Where(exit => exit.Kind != ExitKind.CeaseToAct && !exit.HasEnded(at))
            .Where(exit => exit.Ends != TerminationScope.Sponsorship || exit.Sponsored.Contains(onBehalfOf));
        foreach (var notice in notices)
        {
            if (at < notice.SubmittedAt)
            {
                var wasOpen = trade.SettlementDate >= NewYork.DayOf(notice.SubmittedAt);
                if (wasOpen
                    && !notice.MayPrecedeSettlement
                    && Termination.BeforeSettlement(member, notice, trade.SettlementDate) is { } bar)
                {
                    yield return new(member.Id, notice, bar);
                }
            }
            else if (
                notice.Kind == ExitKind.Withdrawal
                    ? !member.Holds(Approval.TradesAfterWithdrawal, at)
                    : trade.SettlementDate >= notice.Date)
            {
                yield return new(member.Id, notice, null);
            }
        }
    }
}
