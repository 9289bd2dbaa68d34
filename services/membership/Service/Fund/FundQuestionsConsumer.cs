namespace Backstop.Membership.Service;

/// <summary>What clearing-fund needs to know of events and of leavers.</summary>
internal sealed class FundQuestionsConsumer(UnitOfWork work) : IConsumer<CheckFundEvent>, IConsumer<CheckLeaver>
{
    /// <summary>Stands in place of an event's Divisions, so that no announcement can pass for a repeat of it.</summary>
    private const string Reserved = "clearing-fund";

    public async Task Consume(ConsumeContext<CheckFundEvent> context)
    {
        var (division, id, reserve) = context.Message;
        var known = await work.Db.OneOrNone<(string? Defaulter, string Divisions)?>(
            "select defaulter, divisions from events where event = @id", new { id });
        if (reserve && known is null)
        {
            await work.Db.Execute("insert into events values (@id, null, @Reserved)", new { id, Reserved });
        }

        Refusal? refusal = known switch
        {
            null when reserve => null,
            _ when reserve => new("EventIdReused", $"{id} is already an event's id, or is kept for one. Give this a new id."),
            null or { Divisions: Reserved } =>
                new("UnknownEvent", $"No event {id} has been announced in {division}. Check the id, or send CeaseToAct first."),
            { } found when !found.Divisions.Split(',').Contains(division.ToString()) =>
                new("EventNotInDivision", $"The event {id} was not announced in {division}. Check the Division."),
            _ => null,
        };
        work.Answer(new FundEventChecked(refusal, known?.Defaulter));
    }

    public async Task Consume(ConsumeContext<CheckLeaver> context)
    {
        // A trade that is still queued may void the notice, or be the last to settle.
        if (work.DeferUntilTradesAreIn())
        {
            return;
        }

        var (division, id) = context.Message;
        var at = work.SubmittedAt;
        var members = (await work.Db.Members(division)).ToDictionary(known => known.Id);
        var member = members[id];
        DateOnly?[] open = [await work.Db.LastSettlement(member, at, sponsored: null), await work.Db.LastMarginedSettlement(member, at)];
        work.Answer(new LeaverChecked(division, id, member.HasStoppedClearing(members, at), open.Max()));
    }
}
