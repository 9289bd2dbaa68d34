namespace Backstop.WebConsole;

/// <summary>Loss-allocation offers to apply a deposit without knowing whether there is one. Only clearing-fund can tell.</summary>
internal static class DepositRemedies
{
    public static async Task<IReadOnlyList<Matter>> Checked(ServiceViews views, IReadOnlyList<Matter> matters)
    {
        var possible = await Filter(views, matters.SelectMany(each => each.OtherRemedies));
        return [.. matters.Select(each => each with { OtherRemedies = possible(each.Division, each.Member, each.OtherRemedies) })];
    }

    public static async Task<IReadOnlyList<ChargeLine>> Checked(ServiceViews views, IReadOnlyList<ChargeLine> charges)
    {
        var possible = await Filter(views, charges.SelectMany(each => each.Remedies));
        return [.. charges.Select(each => each with { Remedies = possible(each.Division, each.Member, each.Remedies) })];
    }

    private static bool NeedsDeposit(Remedy remedy) => remedy.Command == nameof(ApplyDepositToOverdue);

    private static async Task<Func<Division, string?, IReadOnlyList<Remedy>, IReadOnlyList<Remedy>>> Filter(
        ServiceViews views, IEnumerable<Remedy> offered)
    {
        var deposits = offered.Any(NeedsDeposit) ? await views.List<DepositSummary>(ServiceName.ClearingFund, "deposits") : [];
        var empty = deposits.Where(each => each.Worth.IsZero).Select(each => (each.Division, (string?)each.Member)).ToHashSet();
        return (division, member, remedies) =>
            empty.Contains((division, member)) ? [.. remedies.Where(each => !NeedsDeposit(each))] : remedies;
    }
}
