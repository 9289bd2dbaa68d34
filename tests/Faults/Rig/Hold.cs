namespace Backstop.Tests.Faults;

internal enum HoldPoint
{
    /// <summary>A message has been committed, and the broker does not have it.</summary>
    Publish,

    /// <summary>The broker has a message, and its sender does not know.</summary>
    Confirm,

    /// <summary>A decision has been committed, and the broker does not know.</summary>
    Ack,
}

/// <summary>Stops a service's traffic with the broker at one point, until it is disposed.</summary>
internal sealed class Hold : IDisposable
{
    private readonly TaskCompletionSource released = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly HoldPoint point;
    private readonly IReadOnlyList<Replica> replicas;
    private volatile BrokerProxy? reachedBy;

    public Hold(HoldPoint point, IReadOnlyList<Replica> replicas)
    {
        (this.point, this.replicas) = (point, replicas);
        replicas.ToList().ForEach(replica => replica.Proxy.Hold = this);
    }

    /// <returns>The replica that is being held.</returns>
    public async Task<Replica> Reached()
    {
        await Eventually.True(() => Task.FromResult(reachedBy is not null), $"{replicas[0].Service.Slug()} reaches its {point}");
        return replicas.Single(replica => replica.Proxy == reachedBy);
    }

    public Task Pass(HoldPoint? at, BrokerProxy proxy)
    {
        if (at != point)
        {
            return Task.CompletedTask;
        }

        reachedBy ??= proxy;
        return released.Task;
    }

    public void Dispose() => released.TrySetResult();
}
