namespace Backstop.WebConsole;

/// <summary>The lists that the liquidity page and a member's page share.</summary>
public static class LiquidityLists
{
    public static IEnumerable<Listing> Of(LiquidityView view, Visit visit, bool showsMember)
    {
        Link? Member(string member) => showsMember ? Link.ToMember(member) : null;

        yield return Listing.Of(
            "nscc-calls",
            "NSCC calls",
            view.Calls,
            ("Member", each => Member(each.Member!)),
            ("What", each => new Link(each.What, Paths.Notice(each.Notice!.Value))),
            ("State", each => each.State == MatterState.Overdue ? new Badge("Overdue", Tone.Bad) : new("Due", Tone.Plain)),
            ("Due", each => each.DueAt),
            ("Still to pay", each => each.Amount),
            (Words.ActionColumn, each => visit.Offers([each.Remedy, .. each.OtherRemedies]))) with
        {
            Summed = ["Still to pay"],
            PageSize = 10,
        };
        yield return Listing.Of(
            "repos",
            "Open CCLF repos",
            view.Repos,
            ("Repo", each => each.Transaction),
            ("Buyer", each => Member(each.Member)),
            ("Security", each => each.Security),
            ("Bought on", each => each.PurchaseDate),
            ("Next repurchase", each => each.NextRepurchaseDate),
            ("Termination Date", each => each.TerminationDate),
            ("Rate, percent", each => each.Rate),
            ("Par", each => each.Par),
            ("Outstanding", each => each.Outstanding),
            (Words.ActionColumn, each => Buttons.Of(each.Remedies.Select(remedy =>
                visit.Offer(remedy, remedy.Command == nameof(TerminateCclfTransaction) ? "Terminate" : "Close out"))))) with
        {
            Empty = showsMember ? "None is open." : null,
            Summed = ["Par", "Outstanding"],
        };
        yield return Listing.Of(
            "cclf",
            $"CCLF amounts, in force from {view.CclfEffectiveOn?.Iso()}",
            view.Cclf.OrderByDescending(each => each.Total),
            ("Member", each => Member(each.Member)),
            ("Regular", each => each.Regular),
            ("Supplemental", each => each.Supplemental),
            ("Total", each => each.Total),
            ("In open repos", each => new Gauge(each.InUse, each.Total)),
            ("Note", each => each.HasLeft ? new Badge("No longer a member", Tone.Bad) : null)) with
        {
            Summed = ["Regular", "Supplemental", "Total", "In open repos"],
            PageSize = 10,
        };
        yield return Listing.Of(
            "attestations",
            "CCLF attestations",
            view.Attestations,
            ("Member", each => Member(each.Member)),
            ("State", each => each.IsOverdue ? new Badge("Overdue", Tone.Bad)
                : each.DueOn is null ? new("Given", Tone.Good) : new("Due", Tone.Warn)),
            ("Due on", each => each.DueOn),
            ("Last given", each => each.LastAttestedAt),
            (Words.ActionColumn, each => each.DueOn is null ? null : visit.Offer(Remedy.Of<AttestCclf>(new { each.Member })))) with
        {
            Empty = showsMember ? "None has been asked for." : null,
            PageSize = 10,
        };
        yield return Listing.Of(
            "supplemental",
            "NSCC Supplemental Liquidity Deposits",
            view.Supplemental,
            ("Member", each => Member(each.Member)),
            ("Basis", each => Sentences.Kind(each.Basis)),
            ("Next return", each => each.NextReturnOn),
            ("Held", each => each.Held),
            ("Still to pay", each => each.Owed),
            ("Of that, overdue", each => each.Overdue.IsPositive ? each.Overdue : null)) with
        {
            Empty = showsMember ? "None is held or owed." : null,
            Note = "A prefund goes back only when it is asked for, from its date on: under Send, Withdraw supplemental deposit.",
            Summed = ["Held", "Still to pay", "Of that, overdue"],
        };
    }
}
