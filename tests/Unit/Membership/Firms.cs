using Backstop.Membership.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Membership;

internal static class Firms
{
    public static Member Of(string id, MemberKind kind = MemberKind.Dealer, int tier = 1, string joined = "2020-01-02") =>
        new(Division.GSD, id) { Statuses = [new(Days.Of(joined), kind, tier)] };

    public static Exit Notice(string at, string desired, ExitKind kind = ExitKind.Termination) =>
        new(Guid.NewGuid(), kind, Script.Time(at), Days.Of(desired));

    public static Exit Accepted(this Exit notice) => notice with { AcceptedDate = notice.DesiredDate };

    public static Member Approved(this Member member, Approval approval, string at, string until) =>
        member with { Approvals = member.Approvals.Add(new(approval, Script.Time(at), Days.Of(until))) };

    public static Member Ceased(this Member member, string at) =>
        member.With(LossEvents.CeaseToAct(member, Guid.NewGuid(), Script.Time(at), NewYork.DayOf(Script.Time(at)), Rulebook.AsFiled).Value);
}
