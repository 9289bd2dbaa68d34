namespace Backstop.WebConsole;

/// <summary>The ids that a form offers as one types. A member is offered none.</summary>
public sealed record Suggestions(IReadOnlyList<(string Id, string? Name)> Members, IReadOnlyList<string> Events)
{
    public static string? ListFor(Field field) => field.Name switch
    {
        "member" or "defaulter" or "buyer" or "seller" or "broker" => "known-members",
        "event" => "known-events",
        _ => null,
    };

    public static async Task<Suggestions> For(Form form, Visitor visitor, ServiceViews views)
    {
        var wanted = form.AllFields.Where(_ => visitor.IsStaff).Select(ListFor).ToList();
        var members = wanted.Contains("known-members") ? await views.List<MembershipView>(ServiceName.Membership, "members") : [];
        var periods = wanted.Contains("known-events") ? await views.List<PeriodSummary>(ServiceName.LossAllocation, "periods") : [];
        return new(
            [.. members.DistinctBy(each => each.Member).Select(each => (each.Member, each.Name))],
            [.. periods.SelectMany(period => period.Events).Distinct()]);
    }
}
