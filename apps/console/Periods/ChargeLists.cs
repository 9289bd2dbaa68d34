namespace Backstop.WebConsole;

public static class ChargeLists
{
    private const string RestColumn = "Cancelled, or charged to its default";

    /// <summary>Loss Allocation Notices with their payments, the unpaid first.</summary>
    public static Listing Of(IReadOnlyList<ChargeLine> charges, Visit visit, bool showsMember)
    {
        static Money Rest(ChargeLine charge) => charge.Amount - charge.Paid - charge.Outstanding;
        (string, Func<ChargeLine, object?>)[] rest = charges.All(each => Rest(each).IsZero) ? [] : [(RestColumn, each => Rest(each))];
        return Listing.Of(
            "payments",
            "Loss allocations and payments",
            charges.OrderBy(each => (each.State != "Overdue", each.Outstanding.IsZero)),
            [
                showsMember ? ("Member", each => Link.ToMember(each.Member)) : ("Event Period", PeriodOf),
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
                .. rest,
                ("Not yet paid", each => each.Outstanding),
                (Words.ActionColumn, each => visit.Offers(each.Remedies)),
            ]) with
        {
            Summed = ["Amount", "Paid", RestColumn, "Not yet paid"],
            PageSize = 10,
        };
    }

    public static string Step(AllocationBasis basis, int? round) =>
        round is not null ? $"round {round}" : basis == AllocationBasis.TierTwo ? "Tier Two" : "off-market";

    private static Link PeriodOf(ChargeLine charge) =>
        new($"{charge.Division} from {charge.EventPeriod.Iso()}", Paths.Period(charge.Division, charge.EventPeriod));
}
