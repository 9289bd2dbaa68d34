using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Backstop.WebConsole;

/// <param name="Id">Equal messages share one.</param>
/// <param name="Queue">The queue that it came from.</param>
/// <param name="Cause">Why it was set aside.</param>
/// <param name="Body">Its beginning.</param>
public sealed record SetAsideLine(string Id, string Queue, string Cause, string Body);

/// <summary>The error queue, as operators see and work it.</summary>
public sealed class SetAsideDesk(ConsoleSettings settings, ConsoleDb db, CommandJudge judge) : IDisposable
{
    /// <summary>A broken feed can set aside a million messages, and Today must still open.</summary>
    public const int MostListed = 200;

    private const int ShownOfBody = 400;

    // Listing takes the messages off the queue for a moment, so two readers would each miss some.
    private readonly SemaphoreSlim reader = new(1);

    /// <returns>Null if the broker does not answer.</returns>
    public async Task<IReadOnlyList<SetAsideLine>?> List(CancellationToken cancel) =>
        (await Work(_ => Task.FromResult(SetAsideFate.Keep), all: false, cancel))?.Select(message => new SetAsideLine(
            IdOf(message),
            message.Queue,
            message.Cause,
            Shape.Printable(Encoding.UTF8.GetString(message.Body.AsSpan(0, Math.Min(message.Body.Length, ShownOfBody)))))).ToList();

    /// <summary>Replays or discards one message, or all. Who did it is recorded first, with a copy of the message.</summary>
    /// <returns>How many.</returns>
    public async Task<int> Act(Visitor visitor, SetAsideFate fate, string? id, CancellationToken cancel)
    {
        var count = 0;
        async Task<SetAsideFate> Choose(SetAsideMessage message)
        {
            if (id is not null && IdOf(message) != id)
            {
                return SetAsideFate.Keep;
            }

            count += await db.Execute(
                "insert into set_aside_actions (action, done_by, queue, cause, body) values (@fate, @Name, @queue, @cause, @Body)",
                new { fate, visitor.Name, queue = Shape.Printable(message.Queue), cause = Shape.Printable(message.Cause), message.Body });
            await (fate == SetAsideFate.Discard && CommandBehind(message) is { } command
                ? judge.Discarded(command, visitor.Name)
                : Task.CompletedTask);
            return fate;
        }

        return await Work(Choose, all: id is null, cancel) is null
            ? throw ProblemException.Unavailable("BrokerDown", "The broker does not answer. Whatever was not moved is still set aside.")
            : id is not null && count == 0 ? throw ProblemException.NotFound("That message is no longer set aside.") : count;
    }

    public void Dispose() => reader.Dispose();

    private static string IdOf(SetAsideMessage message) =>
        Convert.ToHexStringLower(SHA256.HashData([.. Encoding.UTF8.GetBytes(message.Queue), .. message.Body]), 0, 12);

    private static Guid? CommandBehind(SetAsideMessage message)
    {
        try
        {
            return Envelope.Parse(message.Body).CausedBy;
        }
        catch (Exception unreadable) when (unreadable is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private async Task<IReadOnlyList<SetAsideMessage>?> Work(
        Func<SetAsideMessage, Task<SetAsideFate>> choose, bool all, CancellationToken cancel)
    {
        if (!await reader.WaitAsync(TimeSpan.FromSeconds(10), cancel))
        {
            return null;
        }

        try
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(all ? 600 : 10));
            return await BrokerTools.Errors(
                settings.Common.Servers.RabbitMq, settings.Common.Book, choose, all ? int.MaxValue : MostListed, patience.Token);
        }
        catch (Exception fault) when (Faults.IsFault(fault) && fault is not Npgsql.NpgsqlException)
        {
            return null;
        }
        finally
        {
            reader.Release();
        }
    }
}
