using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Backstop.WebConsole;

/// <summary>Background work that is done again and again. A failure is logged and backed off from, and never ends the console.</summary>
public abstract class Chore(ILogger log) : BackgroundService
{
    /// <summary>Does what there is to do, and waits until there may be more.</summary>
    protected abstract Task Turn(CancellationToken cancel);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        for (var failures = 0; !stoppingToken.IsCancellationRequested;)
        {
            try
            {
                await Turn(stoppingToken);
                failures = 0;
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                var delay = TimeSpan.FromMilliseconds(Math.Min(100 << Math.Min(failures++, 6), 5000));
                log.Retrying(failures, delay, error.GetBaseException().Message);
                await Task.Delay(delay, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
            catch (Exception) when (stoppingToken.IsCancellationRequested)
            {
                return;
            }
        }
    }
}
