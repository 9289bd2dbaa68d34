namespace Backstop.WebConsole;

/// <summary>Wakes whatever waits for news in this process. Waiters also look again by themselves, for other replicas' news.</summary>
public sealed class Changes
{
    private static readonly TimeSpan LookAgain = TimeSpan.FromSeconds(2);

    private TaskCompletionSource next = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Take this before looking, so that no change is missed between the look and the wait.</summary>
    public Task Next => next.Task;

    public static async Task Wait(Task change, CancellationToken cancel)
    {
        await change.WaitAsync(LookAgain, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancel.ThrowIfCancellationRequested();
    }

    public void Announce() => Interlocked.Exchange(ref next, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
}
