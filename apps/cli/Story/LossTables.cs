namespace Backstop.Cli.Story;

/// <summary>The tables of who bore some losses. Each ends in a total that its rows sum to.</summary>
internal sealed class LossTables(Terminal terminal, IReadOnlyList<Notice> notices)
{
    private const int MostDateColumns = 4;

    private readonly List<LossTally> tallies = LossTally.Of(notices);

    /// <summary>The notices that stand, in the order of issue within each Division.</summary>
    public IEnumerable<LossAllocationNotice> Charges => tallies.SelectMany(tally => tally.Charges);

    public Money Waiting => tallies.Sum(tally => tally.Waiting);

    public void ShowWaterfall() => ShowByDivision(
        "The waterfall: who bore the losses, in order",
        tallies,
        [
            ("Off-the-market counterparties", tally => tally.Charged(AllocationBasis.OffMarket)),
            ("Defaulters' own resources", tally => tally.DefaulterResources),
            ("Corporate Contribution", tally => tally.CorporateContribution),
            ("The Board's voluntary contribution", tally => tally.VoluntaryContribution),
            ("Tier Two members", tally => tally.Charged(AllocationBasis.TierTwo)),
            ("Tier One members", tally => tally.Charged(AllocationBasis.TierOne)),
            ("Less unpaid notices, charged to a default", tally => -tally.Defaulted),
            ("Recovered, and charged to nobody", tally => tally.RecoveredUncharged),
            ("Held until what is missing arrives", tally => tally.Held),
            ("Waiting for a round", tally => tally.Waiting),
            ("Unallocated: nobody is left to take it", tally => tally.Unallocated),
        ],
        ("All losses", tally => tally.Losses));

    public void ShowRecoveries() => ShowByDivision(
        "Recoveries: where they went",
        tallies.FindAll(tally => tally.Recoveries.IsPositive),
        [
            ("Met losses that are charged to nobody", tally => tally.RecoveredUncharged),
            ("Credited to members", tally => tally.CreditedToMembers),
            ("Credited to the Corporation", tally => tally.CreditedToCorporation),
            ("More than was lost", tally => tally.Surplus),
        ],
        ("All recoveries, net of costs", tally => tally.Recoveries));

    /// <param name="remark">What to say in brackets after a member's id, if anything.</param>
    public void ShowWhoPays(Func<Division, string, string?> remark)
    {
        foreach (var tally in tallies.Where(tally => tally.Charges.Count > 0))
        {
            terminal.Heading($"Who pays what in {tally.Division}, and by when");
            ShowWhoPays(tally.Charges, member => remark(tally.Division, member) is { } said ? $"{member} ({said})" : member);
        }
    }

    public void ShowStandings()
    {
        foreach (var tally in tallies.Where(tally => tally.Charges.Count > 0))
        {
            var members = tally.Members.OrderByDescending(member => member.Charged).ToList();
            if (members.TrueForAll(member => member.Credited.IsZero && member.Paid == member.Charged))
            {
                terminal.Heading($"Every notice in {tally.Division} has been paid in full.");
                continue;
            }

            (string Name, Func<MemberStanding, Money> Amount, bool Always)[] every =
            [
                ("Charged", member => member.Charged, true),
                ("Paid", member => member.Paid, true),
                ("Charged to its default", member => member.Defaulted, false),
                ("In its net amount", member => member.Netted, false),
                ("Still to pay", member => member.Unpaid, true),
                ("Credited back", member => member.Credited, false),
            ];
            var columns = every.Where(column => column.Always || !members.Sum(column.Amount).IsZero).ToList();
            object?[] Row(string name, List<MemberStanding> some) => [name, .. columns.Select(column => (object)some.Sum(column.Amount))];
            terminal.Heading($"Where each member stands in {tally.Division} at the end");
            terminal.Table(
                ["Member", .. columns.Select(column => column.Name)],
                [.. members.Select(member => Row(member.Member, [member])), Row("All members", members)]);
        }
    }

    public void ShowWorkings(IReadOnlyList<string> members)
    {
        foreach (var notice in Charges.Where(charge => members.Contains(charge.Member)))
        {
            ShowWorkings(notice);
        }

        foreach (var member in members.Except(Charges.Select(charge => charge.Member)))
        {
            terminal.Heading($"{member} is charged nothing, so it has no workings.");
        }
    }

    public void ShowWorkings(LossAllocationNotice notice)
    {
        terminal.Heading($"A Loss Allocation Notice, issued on {notice.IssuedOn.Iso()} under {notice.Rule}");
        terminal.Line($"  {notice.Statement}");
        terminal.Line();
        terminal.Workings(notice.Workings!);
    }

    private void ShowByDivision(
        string heading,
        List<LossTally> shown,
        (string Name, Func<LossTally, Money> Amount)[] parts,
        (string Name, Func<LossTally, Money> Amount) total)
    {
        if (shown.Count == 0)
        {
            return;
        }

        var columns = shown.ConvertAll(tally => (Name: tally.Division.ToString(), Tallies: new List<LossTally> { tally }));
        columns.AddRange(shown.Count > 1 ? [("Both", shown)] : []);
        terminal.Heading(heading);
        terminal.Table(
            ["", .. columns.Select(column => column.Name)],
            parts.Where(part => shown.Exists(tally => !part.Amount(tally).IsZero)).Append(total)
                .Select(object?[] (row) => [row.Name, .. columns.Select(column => (object)column.Tallies.Sum(row.Amount))]));
    }

    private void ShowWhoPays(IReadOnlyList<LossAllocationNotice> owed, Func<string, string> nameOf)
    {
        static Money Total(IEnumerable<LossAllocationNotice> some) => some.Sum(charge => charge.Amount);

        var dates = owed.Select(charge => charge.DueOn).Distinct().Order().ToList();
        var members = owed.GroupBy(charge => charge.Member).OrderByDescending(Total).ToList();
        if (dates.Count > MostDateColumns)
        {
            terminal.Table(
                ["Member", "Due on", "Amount", "In all"],
                [
                    .. from member in members
                       let days = member.GroupBy(charge => charge.DueOn).OrderBy(day => day.Key).ToList()
                       from day in days
                       select new object?[] { nameOf(member.Key), day.Key, Total(day), day == days[^1] ? Total(member) : null },
                    ["All members", null, Total(owed), Total(owed)],
                ]);
            return;
        }

        object?[] Row(string name, IEnumerable<LossAllocationNotice> some) =>
        [
            name,
            .. dates.Select(day => Total(some.Where(charge => charge.DueOn == day)) is { IsPositive: true } due ? due : (object?)null),
            .. dates.Count > 1 ? [Total(some)] : Array.Empty<object>(),
        ];
        terminal.Table(
            ["Member", .. dates.Select(day => $"By {day.Iso()}"), .. dates.Count > 1 ? ["In all"] : Array.Empty<string>()],
            [.. members.Select(member => Row(nameOf(member.Key), member)), Row("All members", owed)]);
    }
}
