using System.Text;
using System.Text.Json;
using Backstop.Contracts.Views;
using Backstop.Platform.Handling;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;
using Microsoft.AspNetCore.Http;
using Npgsql;

namespace Backstop.Platform.Views;

/// <summary>
/// Handles a command in a transaction that is always rolled back. So a preview gives the service's own notices and refusals,
/// and no rule is guessed at a second time.
/// </summary>
internal sealed class Rehearsal(
    NpgsqlDataSource database, ServiceDefinition service, ServiceSettings settings, Handlers handlers) : IDisposable
{
    private const int MostNotices = 200;

    // A rehearsal cannot wait for other services' facts, so it takes the copy as it stands.
    private static readonly string[] Everyone = [.. Enum.GetValues<ServiceName>().Select(owner => owner.Slug()), UnitOfWork.Trades];

    // It holds the lock that decisions need, so at most one rehearsal is ever ahead of a decision.
    private readonly SemaphoreSlim turn = new(1);

    public async Task<Rehearsed> Answer(HttpContext http)
    {
        try
        {
            return await Run(await Read(http.Request), http.RequestAborted);
        }
        catch (JsonException wrong)
        {
            throw new BadHttpRequestException(wrong.Message);
        }
    }

    public void Dispose() => turn.Dispose();

    private static async Task<Envelope?> NextStep(Transaction transaction, Guid command)
    {
        if (await transaction.Pending.Next(transaction.Clock) is not { Kind: PendingKind.Step } item)
        {
            return null;
        }

        await transaction.Pending.Remove(item);
        return Envelope.Parse(Encoding.UTF8.GetBytes(item.Envelope)) is var step && step.CausedBy == command ? step : null;
    }

    private async Task<Envelope> Read(HttpRequest request)
    {
        var envelope = Envelope.From(await JsonSerializer.DeserializeAsync<JsonElement>(request.Body));
        return Wire.Types.GetValueOrDefault(envelope.Type) is { } type && type.IsSubclassOf(typeof(Command))
            && Wire.HandlersOf(type)[0] == service.Name && !Book.IsForTradeQueue(type)
            ? envelope
            : throw new JsonException($"{service.Name.Slug()} does not rehearse {envelope.Type}.");
    }

    private async Task<Rehearsed> Run(Envelope command, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        try
        {
            await using var connection = await database.OpenConnectionAsync(cancel);
            await using var neverCommitted = await connection.BeginTransactionAsync(cancel);
            var db = new Db(connection);
            var transaction = new Transaction(neverCommitted, db, service, settings.Book, new Clock(db, settings));
            await db.Execute("set local statement_timeout = '5s'");
            await db.Lock(AdvisoryLock.Decisions);
            await transaction.Clock.Read();
            return await Play(transaction, command with { SubmittedAt = transaction.Clock.Now, CausedBy = command.MessageId });
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task<Rehearsed> Play(Transaction transaction, Envelope command)
    {
        var read = command.Read(Wire.Types[command.Type]);
        if (await Inbox.Admit(transaction.Db, [new(command, read, Inbox.Hash(command, read), null)]) is not [var admitted])
        {
            return new([], Issued: 0, IsWhole: true) { IsRepeat = true };
        }

        await transaction.LoadRulebook();
        try
        {
            for (var next = new UnitOfWork(transaction, command).Refuses(admitted.Refusal) ? null : command;
                next is not null;
                next = await NextStep(transaction, command.MessageId))
            {
                await handlers.Handle(next.Read(service.MessageNamed(next.Type)!), new UnitOfWork(transaction, next, Everyone));
            }
        }
        catch (Exception error) when (error.GetBaseException() is CalendarRangeException range)
        {
            transaction.Outbox.KeepFirst(0);
            new UnitOfWork(transaction, command).Refuse(range.Refusal);
        }

        var notices = transaction.Outbox.Notices.ToList();
        var isPending = await transaction.Db.One<bool>(
            "select exists (select from pending_commands where message_id = @MessageId)", new { command.MessageId });
        return new(
            [.. notices.Take(MostNotices).Select(Envelope.Of).Select(notice => new RehearsedNotice(notice.Type, notice.Message))],
            notices.Count,
            IsWhole: notices is [Refused] || !(isPending || await transaction.Pending.IsWaiting()));
    }
}
