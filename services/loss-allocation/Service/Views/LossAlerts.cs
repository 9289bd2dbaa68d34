using Backstop.Contracts.Views;

namespace Backstop.LossAllocation.Service;

/// <summary>A loss that nobody was left to take, until recoveries have met it.</summary>
internal static class LossAlerts
{
    public static async Task<List<Alert>> Standing(UnitOfWork work)
    {
        var alerts = new List<Alert>();
        foreach (var notice in (await work.Issued<LossUnallocated>()).LatestBy(issued => issued.Loss))
        {
            var loss = (await work.Db.Losses(notice.Division, notice.Event)).Single(known => known.Id == notice.Loss);
            if (loss.Unallocated.IsPositive)
            {
                alerts.Add(notice.AsAlert(Remedy.Of<RecordRecovery>(new { loss.Event, loss.Division, Amount = loss.Unallocated })));
            }
        }

        return alerts;
    }
}
