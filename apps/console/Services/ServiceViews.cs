using System.Collections.Concurrent;

namespace Backstop.WebConsole;

/// <summary>One request's reading of the services. It remembers which did not answer, so that the page can say what is missing.</summary>
public sealed class ServiceViews(ServiceClient client, Pulse pulse, IHttpContextAccessor request)
{
    private readonly ConcurrentDictionary<ServiceName, string> missing = new();

    public IReadOnlyList<ServiceName> Missing => [.. missing.Keys.Order()];

    public static string Holds(ServiceName service) => service switch
    {
        ServiceName.Membership => "members' names and status, and termination notices",
        ServiceName.ClearingFund => "requirements, deposits, calls and the fund's decisions",
        ServiceName.LossAllocation => "Event Periods, loss allocations and withdrawal windows",
        _ => "the CCLF, attestations and supplemental deposits",
    };

    /// <returns>Null if it does not exist, or its service is down.</returns>
    public async Task<T?> Try<T>(ServiceName service, string view, object? query = null)
        where T : class
    {
        try
        {
            // One that was down a moment ago may not hold up the rest of the page.
            var patience = TimeSpan.FromSeconds(pulse.Latest.Any(each => each.Service == service && each.Status is null) ? 3 : 20);
            return missing.ContainsKey(service)
                ? null
                : await client.Get<T>(service, view, query, patience, request.HttpContext!.RequestAborted);
        }
        catch (ServiceDownException down)
        {
            missing[service] = down.Message;
            return null;
        }
    }

    /// <returns>Null if it does not exist.</returns>
    /// <exception cref="ProblemException">Its service is down.</exception>
    public async Task<T?> Find<T>(ServiceName service, string view, object? query = null)
        where T : class => await Try<T>(service, view, query) ?? (missing.TryGetValue(service, out var cause)
        ? throw ProblemException.Unavailable("ServiceDown", $"This needs the {service.Slug()} service. {cause}")
        : null);

    /// <exception cref="ProblemException">It does not exist, or its service is down.</exception>
    public async Task<T> Need<T>(ServiceName service, string view, object? query = null)
        where T : class => await Find<T>(service, view, query) ?? throw ProblemException.NotFound("There is no such thing in this book.");

    public async Task<IReadOnlyList<T>> List<T>(ServiceName service, string view, object? query = null) =>
        await Try<IReadOnlyList<T>>(service, view, query) ?? [];
}
