using Backstop.Platform.Broker;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Backstop.Platform.Sending;
using Backstop.Platform.Storage;
using Npgsql;

namespace Backstop.Platform.Handling;

/// <summary>One database transaction, with what it will send and schedule.</summary>
internal sealed class Transaction(NpgsqlTransaction inner, Db db, ServiceDefinition service, Book book, Clock clock)
{
    public Db Db => db;

    public ServiceName Service => service.Name;

    public Book Book => book;

    public Clock Clock => clock;

    public Outcomes Outcomes => field ??= new(this);

    public Outbox Outbox { get; } = new(db, book);

    public PendingMessages Pending { get; } = new(db);

    public Journal Journal { get; } = new(db);

    /// <summary>The messages that have come back from the error queue, and have not been set aside again.</summary>
    public List<(string Queue, Envelope Envelope)> Replays { get; } = [];

    /// <summary>Has all that was referred to the decision queue decided. One for each trade would flood that queue too.</summary>
    public Envelope? Tick { get; set; }

    /// <summary>Call it before sending anything that must follow what was referred.</summary>
    public void SendTick()
    {
        if (Tick is not null)
        {
            Outbox.Add(Outgoing.To(book.QueueOf(Service), Tick));
            Tick = null;
        }
    }

    public void AnnounceReplays() => Replays.ForEach(replay => new UnitOfWork(this, replay.Envelope).Issue(
        new MessageReplayed { Queue = replay.Queue, Message = replay.Envelope.MessageId, Rule = Citations.None }));

    public Rulebook Rulebook { get; private set; } = Rulebook.AsFiled;

    public async Task LoadRulebook() => Rulebook = RulebookChange.Applied(await RulebookChange.Stored(db));

    /// <summary>Runs one handler. If it throws anything but a fault, all that it wrote, sent and scheduled is undone.</summary>
    /// <returns>What it threw.</returns>
    public async Task<Exception?> Attempt(Func<Task> handler)
    {
        const string Savepoint = "handler";
        await LoadRulebook();
        await Pending.Flush();
        await inner.SaveAsync(Savepoint);
        var (sent, tick) = (Outbox.Count, Tick);
        try
        {
            await handler();
            await Pending.Flush();
            await inner.ReleaseAsync(Savepoint);
            return null;
        }
        catch (Exception error) when (!Faults.IsFault(error))
        {
            await inner.RollbackAsync(Savepoint);
            Outbox.KeepFirst(sent);
            Pending.Discard();
            Tick = tick;
            return error;
        }
    }
}

/// <summary>Runs work in one transaction, again from the start after each fault.</summary>
internal sealed class Transactions(
    NpgsqlDataSource database, ServiceDefinition service, ServiceSettings settings, Startup startup, Faults faults, Relay relay)
{
    public async Task Run(Func<Transaction, Task> work, CancellationToken cancel)
    {
        await startup.Done.WaitAsync(cancel);
        await faults.Retry(
            async token =>
            {
                await using var connection = await database.OpenConnectionAsync(token);
                await using var inner = await connection.BeginTransactionAsync(token);
                var db = new Db(connection);
                var transaction = new Transaction(inner, db, service, settings.Book, new Clock(db, settings));
                await work(transaction);
                transaction.SendTick();
                transaction.AnnounceReplays();
                await transaction.Outcomes.Flush();
                await transaction.Pending.Flush();
                await transaction.Journal.Flush();
                await transaction.Outbox.Flush();
                await inner.CommitAsync(CancellationToken.None);
                if (transaction.Outbox.Count > 0)
                {
                    relay.Wake();
                }
            },
            cancel);
    }
}
