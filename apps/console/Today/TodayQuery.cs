using System.Text.Json;
using System.Text.Json.Nodes;

namespace Backstop.WebConsole;

/// <summary>What needs attention now. For a member, only its own matters and deadlines.</summary>
public sealed record TodayView
{
    public required DateTimeOffset? Now { get; init; }

    /// <summary>Overdue first, then what waits for a decision, then what is due; each by its time.</summary>
    public required IReadOnlyList<Matter> Matters { get; init; }

    /// <summary>With one for each time at which payments or reports fall due.</summary>
    public required IReadOnlyList<Deadline> Deadlines { get; init; }

    /// <summary>Those that await approval, the broker or their service.</summary>
    public required IReadOnlyList<CommandRecord> OpenCommands { get; init; }

    /// <summary>The notices whose causes are still there, latest first. Each has its <c>remedies</c>.</summary>
    public required IReadOnlyList<JsonObject> Alerts { get; init; }

    public IReadOnlyList<ServiceHealth>? Services { get; init; }

    /// <summary>Also null if the broker does not answer.</summary>
    public IReadOnlyList<SetAsideLine>? SetAside { get; init; }

    /// <summary>The services that did not answer, whose matters and deadlines are left out.</summary>
    public required IReadOnlyList<ServiceName> Missing { get; init; }
}

public sealed class TodayQuery(ServiceViews views, Pulse pulse, CommandStore commands, NoticeStore notices, SetAsideDesk setAside)
{
    public async Task<TodayView> For(Visitor visitor, CancellationToken cancel)
    {
        var errors = visitor.IsStaff ? setAside.List(cancel) : null;
        var alerts = Alerts(visitor);
        var diaries = (await Task.WhenAll(Enum.GetValues<ServiceName>().Select(service => views.Try<Diary>(service, "diary"))))
            .OfType<Diary>().ToList();
        var now = pulse.Clock;
        var matters = diaries.SelectMany(diary => diary.Matters)
            .Where(matter => visitor.IsStaff || (visitor.MaySee(matter.Member) && !matter.IsForStaffOnly))
            .OrderBy(matter => (matter.State, matter.DueAt ?? DateTimeOffset.MaxValue)).ToList();
        var deadlines =
            diaries.SelectMany(diary => diary.Deadlines).Where(deadline => deadline.IsForAll || visitor.MaySee(deadline.Member));
        var open = await commands.Open(CommandState.AwaitingApproval, CommandState.Queued, CommandState.Sent);
        return new()
        {
            Now = now,
            Matters = await DepositRemedies.Checked(views, matters),
            Deadlines = [.. deadlines.Concat(FallingDue(matters)).Where(deadline => !(deadline.At < now)).OrderBy(deadline => deadline.At)],
            OpenCommands = [.. open.Where(command => visitor.MaySee(command.Member))],
            Alerts = await alerts,
            Services = visitor.IsStaff ? pulse.Latest : null,
            SetAside = errors is null ? null : await errors,
            Missing = views.Missing,
        };
    }

    private async Task<List<JsonObject>> Alerts(Visitor visitor)
    {
        var standing = (await Task.WhenAll(Enum.GetValues<ServiceName>().Select(service => views.List<Alert>(service, "alerts"))))
            .SelectMany(alerts => alerts).ToDictionary(alert => alert.Notice, alert => alert.Remedies);
        var seen = standing.Count == 0 ? [] : (await notices.Page(visitor, new() { Ids = [.. standing.Keys] }, new(1, 500))).Items;
        return
        [
            .. seen.Select(notice =>
            {
                var alert = notice.ToJson();
                alert["remedies"] = JsonSerializer.SerializeToNode(standing[notice.Id], Wire.Json);
                return alert;
            }),
        ];
    }

    private static IEnumerable<Deadline> FallingDue(IEnumerable<Matter> matters) =>
        from matter in matters
        where matter is { State: not MatterState.Overdue, DueAt: not null }
        group matter by (matter.DueAt, matter.Division, matter.What) into like
        let members = like.Select(each => each.Member).OfType<string>().Distinct().ToList()
        let who = members.Count == 0 ? "" : members is [var only] ? $", {only}" : $", {members.Count:N0} members"
        let amount = like.Any(each => each.Amount is not null) ? $": {like.Sum(each => each.Amount ?? Money.Zero).Display()}" : ""
        select new Deadline(like.Key.DueAt!.Value, like.Key.Division, $"{like.Key.What}{who}{amount}");
}
