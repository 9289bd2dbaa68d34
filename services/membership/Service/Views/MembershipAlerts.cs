using Backstop.Contracts.Views;

namespace Backstop.Membership.Service;

/// <summary>A member whose notice to leave was voided, until it gives another or is gone.</summary>
internal static class MembershipAlerts
{
    public static async Task<List<Alert>> Standing(UnitOfWork work)
    {
        (Notice Notice, Division Division, string Member, TerminationScope Ends)[] voided =
        [
            .. from each in await work.Recent<WithdrawalVoided>()
               select ((Notice)each, each.Division, each.Member, TerminationScope.Membership),
            .. from each in await work.Recent<TerminationVoided>()
               select ((Notice)each, each.Division, each.Member, each.Ends),
        ];
        var members = voided.Length == 0 ? [] : await work.Db.MembersWithExits();
        var alerts = new List<Alert>();
        foreach (var (notice, division, id, ends) in voided.OrderByDescending(each => each.Notice.Sequence)
            .DistinctBy(each => (each.Division, each.Member, each.Ends)))
        {
            var member = members.Single(each => each.Division == division && each.Id == id);
            var hasGivenAnother = member.ExitsStandingOn(work.Today)
                .Any(exit => !exit.HasEnded(work.Today) && (exit.Ends == ends || exit.Ends == TerminationScope.Membership));
            if (member.UnlessCurrent(work.Now) is null && !hasGivenAnother)
            {
                alerts.Add(notice.AsAlert(Remedy.Of<GiveTerminationNotice>(new { division, Member = id, ends })));
            }
        }

        return alerts;
    }
}
