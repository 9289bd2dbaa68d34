namespace Backstop.LossAllocation.Service;

internal static class LossStore
{
    /// <summary>A Division's losses in the order they were determined: all, or one event's.</summary>
    public static Task<IReadOnlyList<Loss>> Losses(this Db db, Division division, string? lossEvent = null) => db.Documents<Loss>(
        "select loss from losses where division = @division and event = coalesce(@lossEvent::text, event) order by number",
        new { division, lossEvent });

    public static Task<IReadOnlyList<Loss>> LossesOf(this Db db, Guid determination) =>
        db.Documents<Loss>("select loss from losses where determination = @determination order by number", new { determination });

    /// <summary>The earliest loss, in either Division, that has not gone down the waterfall.</summary>
    public static Task<(Guid Determination, string Id)?> FirstHeld(this Db db) =>
        db.OneOrNone<(Guid, string)?>("select determination, id from losses where (loss -> 'isHeld')::boolean order by number limit 1");

    public static async Task<Loss> AddLoss(this UnitOfWork work, Guid determination, LossEvent lossEvent, Money amount)
    {
        var number = await work.Db.One<long>("select count(*) + 1 from losses");
        var loss = lossEvent.NextLoss(amount, number, await work.Db.Losses(lossEvent.Division, lossEvent.Id));
        await work.Db.Execute(
            "insert into losses values (@Number, @Id, @determination, @Division, @Event, @document::jsonb)",
            new { loss.Number, loss.Id, determination, loss.Division, loss.Event, document = Db.Json(loss) });
        await work.Post(Entries.LossDetermined(loss));
        return loss;
    }

    public static async Task Save(this Db db, params IEnumerable<Loss> losses)
    {
        foreach (var loss in losses)
        {
            await db.Execute("update losses set loss = @document::jsonb where id = @Id", new { loss.Id, document = Db.Json(loss) });
        }
    }
}
