using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using Npgsql;
using Polly;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Platform.Lifecycle;

/// <summary>A database or broker fault is retried in place, with back-off, for as long as it lasts.</summary>
internal sealed class Faults(ILogger<Faults> log)
{
    private readonly ResiliencePipeline pipeline = BackOff(log.Retrying);

    public static ResiliencePipeline BackOff(Action<int, TimeSpan, string> retrying) => new ResiliencePipelineBuilder()
        .AddRetry(new()
        {
            ShouldHandle = attempt => ValueTask.FromResult(attempt.Outcome.Exception switch
            {
                OperationCanceledException => !attempt.Context.CancellationToken.IsCancellationRequested,
                var error => error is not null && IsFault(error),
            }),
            MaxRetryAttempts = int.MaxValue,
            BackoffType = DelayBackoffType.Exponential,
            Delay = TimeSpan.FromMilliseconds(100),
            MaxDelay = TimeSpan.FromSeconds(5),
            UseJitter = true,
            OnRetry = retry =>
            {
                retrying(retry.AttemptNumber + 1, retry.RetryDelay, retry.Outcome.Exception!.Message);
                return ValueTask.CompletedTask;
            },
        })
        .Build();

    /// <summary>
    /// True for what time may cure. Bad data (class 22), a broken constraint (23), bad SQL (42) or a limit (54) it cannot.
    /// </summary>
    public static bool IsFault(Exception error) => error switch
    {
        PostgresException { SqlState: PostgresErrorCodes.InsufficientPrivilege } => true,
        PostgresException refused => refused.SqlState[..2] is not ("21" or "22" or "23" or "42" or "54"),
        NpgsqlException or RabbitMQClientException or BrokerUnreachableException => true,
        IOException or SocketException or TimeoutException or OperationCanceledException => true,
        _ => error.InnerException is { } cause && IsFault(cause),
    };

    public async Task Retry(Func<CancellationToken, Task> action, CancellationToken cancel) =>
        await pipeline.ExecuteAsync(async token => await action(token), cancel);
}
