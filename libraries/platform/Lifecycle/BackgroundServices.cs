using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Backstop.Platform.Lifecycle;

internal static class BackgroundServices
{
    /// <summary>A hosted service that others can also inject.</summary>
    public static IServiceCollection AddBackground<T>(this IServiceCollection services)
        where T : class, IHostedService => services.AddSingleton<T>().AddHostedService(provider => provider.GetRequiredService<T>());
}
