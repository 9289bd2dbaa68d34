using RabbitMQ.Client;

namespace Backstop.Tests.Faults;

internal static class MessageFaults
{
    public static FaultKind DuplicateCommands { get; } = new(
        "commands and trades sent twice",
        (beat, service) => !beat.MovesClock && FaultKind.Decides(beat, service),
        async scene =>
        {
            await scene.Open();
            await scene.Open();
        });

    public static FaultKind DuplicatesBetweenServices { get; } = new(
        "all messages between services sent again",
        (beat, service) => beat.Issuers.Contains(service) && beat.At > Script.Time("2026-09-15 10:00"),
        async scene =>
        {
            var copies = await scene.Stage.Witness.TakeCopies();
            Assert.NotEmpty(copies);
            await Task.WhenAll(scene.Open(), scene.Stage.Witness.OnBroker(async channel =>
            {
                foreach (var copy in copies)
                {
                    await channel.BasicPublishAsync(
                        copy.Exchange, "", mandatory: true, new BasicProperties(copy.BasicProperties), copy.Body);
                }
            }));
        });

    /// <summary>The asker handles the answer before it has heard that the broker took its question.</summary>
    public static FaultKind ReplyAtOnce { get; } = new(
        "a reply that arrives at once",
        (beat, service) => service == ServiceName.LossAllocation && beat.StartsSaga && FaultKind.Decides(beat, service)
            && beat.Commands[0].Type is nameof(DetermineLoss) or nameof(WithdrawFromLossAllocation),
        async scene =>
        {
            using var hold = scene.HoldAt(HoldPoint.Confirm);
            await scene.Open();
            await hold.Reached();
            await scene.Stage.Witness.UntilAnyRow(
                scene.Victim,
                "select from outbox where exchange = @asked and message_id not in (select message_id from open_questions)",
                new { asked = scene.Stage.Book.QueueOf(ServiceName.Membership) });
        });

    /// <summary>Such as a loss that reaches loss-allocation before the news of its event does.</summary>
    public static FaultKind EventBeforeItsStart { get; } = new(
        "an event before the one that starts its saga",
        (beat, service) => beat.CanOvertake && service == ServiceName.Membership,
        async scene =>
        {
            var (first, second) = (scene.Beat.Commands[0], scene.Beat.Commands[1]);
            using var hold = scene.HoldAt(HoldPoint.Publish);
            await scene.Open([first]);
            await hold.Reached();
            await scene.Stage.Operator.Send([second]);
            await scene.Stage.Witness.UntilAnyRow(
                Wire.HandlersOf(Wire.Types[second.Type])[0], "select from inbox where message_id = @MessageId", new { second.MessageId });
        });

    /// <summary>Two senders, on two connections, with the same reference and different message ids.</summary>
    public static FaultKind TwoStartsAtOnce { get; } = new(
        "two starts of one saga at once",
        (beat, service) => beat.StartsSaga && Wire.HandlersOf(Wire.Types[beat.Commands[0].Type])[0] == service,
        async scene =>
        {
            var (start, id) = (scene.Beat.Commands[0], Guid.NewGuid());
            scene.Stage.Allowances.Twins[id] = start.MessageId;
            await Task.WhenAll(
                scene.Stage.Operator.Send([start]), scene.Stage.TradeFeed.Send([start with { MessageId = id, CausedBy = id }]));
            await scene.Open([]);
        });
}
