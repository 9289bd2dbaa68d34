namespace Backstop.Membership.Rules;

/// <summary>A notice that a trade undoes. If the trade was submitted first, the bar is the refusal that the notice was due.</summary>
public sealed record UndoneNotice(string Member, Exit Notice, Refusal? Bar);

/// <summary>A trade with its sponsors filled in, and the notices that fall because of it.</summary>
public sealed record TakenTrade(Trade Trade, IReadOnlyList<UndoneNotice> Undoes);

/// <summary>Whether a trade is taken, and what it voids. Only submission times are compared, never the order of handling.</summary>
public static class TradeEligibility
{
    /// <summary>A trade counts as submitted by both parties and their sponsors, and is refused whole if any may not trade.</summary>
    public static Decision<TakenTrade> Judge(Trade trade, Func<string, Member?> members, bool afterCorporationDefault = false)
    {
        if (afterCorporationDefault)
        {
            return Refuse(trade, new(
                "CorporationDefault", $"{trade.Division} takes no trades after a Corporation Default.", Citations.CorporationDefault));
        }

        if (IsBetweenSettledMembers(trade, members))
        {
            return new TakenTrade(trade, []);
        }

        var buyerSponsor = SponsorOf(trade, trade.Buyer, trade.BuyerSponsor, members);
        var sellerSponsor = SponsorOf(trade, trade.Seller, trade.SellerSponsor, members);
        var brokerRefusal = trade.Margin?.Broker is { } broker ? SponsorOf(trade, broker, named: null, members).Refusal : null;
        if ((buyerSponsor.Refusal ?? sellerSponsor.Refusal ?? brokerRefusal) is { } refusal)
        {
            return Refuse(trade, refusal);
        }

        IEnumerable<UndoneNotice> Of(string? submitter, string party) => submitter is null ? [] : Undoes(trade, members(submitter)!, party);
        var undone = Of(trade.Buyer, trade.Buyer).Concat(Of(trade.Seller, trade.Seller))
            .Concat(Of(buyerSponsor.Value, trade.Buyer)).Concat(Of(sellerSponsor.Value, trade.Seller))
            .DistinctBy(fallen => fallen.Notice.Id);
        return new TakenTrade(trade with { BuyerSponsor = buyerSponsor.Value, SellerSponsor = sellerSponsor.Value }, [.. undone]);
    }

    private static Refusal Refuse(Trade trade, Refusal why) => why with { Detail = $"Trade {trade.Id} is refused. {why.Detail}" };

    /// <summary>Nearly every trade: its parties have joined, have no sponsor, and have never been on their way out.</summary>
    private static bool IsBetweenSettledMembers(Trade trade, Func<string, Member?> members)
    {
        var day = NewYork.DayOf(trade.SubmittedAt);
        bool IsSettled(string id) => members(id) is { Exits: [], Sponsors: [], Statuses: [var first, ..] } && first.From <= day;

        return trade is { BuyerSponsor: null, SellerSponsor: null }
            && IsSettled(trade.Buyer) && IsSettled(trade.Seller) && (trade.Margin?.Broker is not { } broker || IsSettled(broker));
    }

    /// <summary>The party's sponsor for this trade, if it has one (GSD Rule 3A, Section 2(i)); or why the party may not trade.</summary>
    private static Decision<string?> SponsorOf(Trade trade, string party, string? named, Func<string, Member?> members)
    {
        var at = trade.SubmittedAt;
        if (members(party) is not { } member)
        {
            return Refusal.UnknownMember(trade.Division, party);
        }

        if (member.UnlessTrading(at) is { } refusal)
        {
            return refusal;
        }

        var sponsors = member.Sponsors.Where(sponsor => members(sponsor)?.StillSponsors(party, at) is true).ToList();
        return (named, sponsors) switch
        {
            (not null, _) when !sponsors.Contains(named) =>
                new Refusal("NotASponsor", $"{named} does not sponsor {party}. Name a current sponsor.", Citations.SponsorshipTermination),
            (null, []) when !member.Sponsors.IsEmpty => new Refusal(
                "NotAMember", $"{party} has no Sponsoring Member left. It needs one to trade.", Citations.SponsorshipTermination),
            (null, [_, _, ..]) => new Refusal("SponsorNotNamed", $"{party} has several sponsors. Name the one that submits it."),
            _ => named ?? sponsors.SingleOrDefault(),
        };
    }

    private static IEnumerable<UndoneNotice> Undoes(Trade trade, Member member, string onBehalfOf) =>
        from notice in member.ExitsStandingOn(NewYork.DayOf(trade.SubmittedAt))
        where notice.Kind != ExitKind.CeaseToAct && !notice.HasEnded(trade.SubmittedAt)
        where notice.Ends != TerminationScope.Sponsorship || notice.Sponsored.Contains(onBehalfOf)
        let tradeCameFirst = trade.SubmittedAt < notice.SubmittedAt
        let bar = tradeCameFirst ? Bars(trade, member, notice) : null
        where tradeCameFirst ? bar is not null : Voids(trade, member, notice)
        select new UndoneNotice(member.Id, notice, bar);

    /// <summary>GSD Rule 3, Section 13, first paragraph, and Rule 4, Section 7b(i): no date before an open trade settles.</summary>
    private static Refusal? Bars(Trade trade, Member member, Exit notice) =>
        trade.SettlementDate >= NewYork.DayOf(notice.SubmittedAt) && !notice.MayPrecedeSettlement
            ? Termination.BeforeSettlement(member, notice, trade.SettlementDate)
            : null;

    /// <summary>Any unapproved trade voids a withdrawal (Rule 4, Section 7b(ii)); one that settles too late, a termination.</summary>
    private static bool Voids(Trade trade, Member member, Exit notice) => notice.Kind == ExitKind.Withdrawal
        ? !member.Holds(Approval.TradesAfterWithdrawal, trade.SubmittedAt)
        : trade.SettlementDate >= notice.Date;
}
