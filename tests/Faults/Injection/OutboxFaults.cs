using RabbitMQ.Client;

namespace Backstop.Tests.Faults;

internal static class OutboxFaults
{
    /// <summary>The next notice is addressed to an exchange that does not exist, until an operator who saw the alert repairs it.</summary>
    public static FaultKind UnsendableRow { get; } = new("an outbox row that cannot be sent", FaultKind.Decides, async scene =>
    {
        var (witness, victim, notices) = (scene.Stage.Witness, scene.Victim, scene.Stage.Book.Notices);
        await witness.Query<int>(victim, $"""
            create sequence spoiled;
            create function spoil() returns trigger language plpgsql as $$
            begin
                if nextval('spoiled') = 1 then new.exchange := 'nowhere'; end if;
                return new;
            end $$;
            create trigger spoil before insert on outbox for each row when (new.exchange = '{notices}') execute function spoil()
            """);
        await scene.Open();
        await witness.UntilAnyRow(victim, "select from outbox where failure is not null");
        await scene.KeepTrading();
        var alert = Assert.Single(await witness.Query<Guid>(victim, "select id from notices where type = 'MessageSetAside'"));
        await witness.UntilAnyRow(victim, "select where not exists (select from outbox where message_id = @alert)", new { alert });
        scene.Stage.Allowances.Alerts.Add(alert);
        scene.Stage.Allowances.Late.UnionWith(await witness.Query<Guid>(
            victim,
            """
            begin;
            lock table outbox;
            update outbox set exchange = @notices, retry_at = now() where failure is not null;
            select message_id from outbox;
            commit
            """,
            new { notices }));
    });

    /// <summary>The connection stays open, and the broker's confirms never come. The relay must give it up by itself.</summary>
    public static FaultKind NoConfirm { get; } = new("a confirm that never comes", FaultKind.Decides, async scene =>
    {
        using var hold = scene.HoldAt(HoldPoint.Confirm);
        await scene.Open();
        var replica = await hold.Reached();
        await Eventually.True(
            () => Task.FromResult(replica.Program.Process.Log.Read().Contains("has confirmed nothing", StringComparison.Ordinal)));
    });

    /// <summary>A subscriber's queue is full and rejects more, so the broker refuses to confirm any notice.</summary>
    public static FaultKind FullSubscriber { get; } = new("an outbox row that the broker rejects", FaultKind.Decides, scene =>
        scene.Stage.Witness.OnBroker(async channel =>
        {
            var limits = new Dictionary<string, object?> { ["x-max-length"] = 1, ["x-overflow"] = "reject-publish" };
            var queue = (await channel.QueueDeclareAsync(arguments: limits)).QueueName;
            await channel.BasicPublishAsync("", queue, "full"u8.ToArray());
            await channel.QueueBindAsync(queue, scene.Stage.Book.Notices, "#");
            int Rejections() => scene.Stage.Replicas.Sum(replica => replica.Proxy.Seen(Method.Nack));
            var before = Rejections();
            await scene.Open();
            await Eventually.True(() => Task.FromResult(Rejections() > before));
            await channel.QueueDeleteAsync(queue);
        }));
}
