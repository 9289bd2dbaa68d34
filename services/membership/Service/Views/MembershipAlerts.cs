using Backstop.Contracts.Views;

namespace Backstop.Membership.Service;

/// <summary>A member whose notice to leave was voided, until it gives another or is gone.</summary>
internal static class MembershipAlerts
{
    public static async Task<List<Alert>> Standing(UnitOfWork work)
    {
        (Notice Notice, Division Division, string Member, TerminationScope Ends)[] voided =
        [
            .. from told in await work.Recent<WithdrawalVoided>()
               select ((Notice)told, told.Division, told.Member, TerminationScope.Membership),
            .. from told in await work.Recent<TerminationVoided>()
               select ((Notice)told, told.Division, told.Member, told.Ends),
        ];
        var members = voided.Length == 0 ? [] : await work.Db.MembersWithExits();
        var alerts = new List<Alert>();
        foreach (var (notice, division, id, ends) in voided.OrderByDescending(undone => undone.Notice.Sequence)
            .DistinctBy(undone => (undone.Division, undone.Member, undone.Ends)))
        {
            var member = members.Single(firm => firm.Division == division && firm.Id == id);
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
