namespace Backstop.WebConsole;

public static class ChargeLists
{
    /// <summary>Loss Allocation Notices with their payments, the unpaid first.</summary>
    public static Listing Of(IEnumerable<ChargeLine> charges, Visit visit, bool showsMember) => Listing.Of(
        "payments",
        "Loss allocations and payments",
        charges.OrderBy(each => (each.State != "Overdue", each.Outstanding.IsZero)),
        showsMember
            ? ("Member", each => Link.ToMember(each.Member))
            : (
                "Event Period",
                each => new Link($"{each.Division} from {each.EventPeriod.Iso()}", Paths.Period(each.Division, each.EventPeriod))),
        ("Notice", each => new Link($"{each.Event}, {Step(each.Basis, each.Round)}", Paths.Notice(each.Notice))),
        ("Due on", each => each.DueOn),
        ("State", each => new Badge(each.State, each.State switch
        {
            "Overdue" or "Defaulted" => Tone.Bad,
            "Paid" => Tone.Good,
            _ => Tone.Plain,
        })),
        ("Amount", each => each.Amount),
        ("Paid", each => each.Paid),
        ("Not yet paid", each => each.Outstanding),
        (Words.ActionColumn, each => each.Outstanding.IsZero
            ? null
            : visit.Offer(Remedy.Of<RecordPayment>(new { each.Division, each.Member, Amount = each.Outstanding, each.Notice })))) with
    {
        Summed = ["Paid", "Not yet paid"],
        PageSize = 10,
    };

    public static string Step(AllocationBasis basis, int? round) =>
        round is not null ? $"round {round}" : basis == AllocationBasis.TierTwo ? "Tier Two" : "off-market";
}
