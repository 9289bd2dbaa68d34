namespace Backstop.WebConsole;

public static class RecoveryLists
{
    public static Listing Recoveries(IEnumerable<RecoveryLine> recoveries) => Listing.Of(
        "recoveries", "Recoveries", recoveries,
        ("Event", each => each.Notice is { } id
            ? new Link(each.Event, Paths.Notice(id))
            : $"{each.Event}: taken back with cancelled notices"),
        ("Recorded", each => each.At),
        ("Net of costs", each => each.Amount),
        ("Met what was not yet charged", each => each.Uncharged),
        ("Credited", each => each.Credited),
        ("Surplus", each => each.Surplus)) with
    {
        Summed = ["Net of costs", "Met what was not yet charged", "Credited", "Surplus"],
    };

    public static Listing Credits(IEnumerable<CreditLine> credits) => Listing.Of(
        "credits", "Recovery credits", credits,
        ("Credited to", each => each.Party == Parties.Corporation ? "The Corporation" : Link.ToMember(each.Party)),
        ("Event", each => each.Event),
        ("Amount", each => each.Amount)) with
    {
        Summed = ["Amount"],
        PageSize = 10,
    };
}
