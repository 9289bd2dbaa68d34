using System.Runtime.CompilerServices;
using Xunit;

namespace Backstop.Tests.Support;

public static class Eventually
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(2);

    /// <summary>Waits for a condition. The limit only stops a broken test from hanging.</summary>
    public static async Task True(Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        using var poll = new PeriodicTimer(TimeSpan.FromMilliseconds(50));
        for (var began = DateTime.UtcNow; !await condition(); await poll.WaitForNextTickAsync(TestContext.Current.CancellationToken))
        {
            if (DateTime.UtcNow - began > Limit)
            {
                throw new TimeoutException($"This never came true: {what}");
            }
        }
    }
}
