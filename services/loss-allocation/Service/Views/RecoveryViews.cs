using Backstop.Contracts.Views;

namespace Backstop.LossAllocation.Service;

internal static class RecoveryViews
{
    public static async Task<List<RecoveryLine>> Lines(Db db, IReadOnlyList<LossEvent> events)
    {
        var lines = new List<RecoveryLine>();
        foreach (var lossEvent in events.Where(known => known.Recovered.IsPositive))
        {
            var recorded = await db.Documents<RecoveryRecorded>(
                """
                select notice from notices
                where type = 'RecoveryRecorded' and notice ->> 'division' = @Division and notice ->> 'event' = @Id order by sequence
                """,
                new { lossEvent.Division, lossEvent.Id });
            lines.AddRange(recorded.Select(told =>
                new RecoveryLine(told.Event, told.Amount, told.ReducedWaiting + told.ReducedUnallocated, told.Credited, told.Surplus)
                {
                    Notice = told.Id,
                    At = told.IssuedAt,
                }));
            if (recorded.Sum(told => told.Credited) - lossEvent.Credited.Values.Sum() is { IsZero: false } takenBack)
            {
                lines.Add(new(lossEvent.Id, Money.Zero, takenBack, -takenBack, Money.Zero));
            }
        }

        return lines;
    }

    public static IEnumerable<CreditLine> Credits(IEnumerable<LossEvent> events) =>
        from lossEvent in events
        from credit in lossEvent.Credited.OrderByDescending(party => party.Value.Cents).ThenBy(party => party.Key, StringComparer.Ordinal)
        where credit.Value.IsPositive
        select new CreditLine(lossEvent.Id, credit.Key, credit.Value);
}
