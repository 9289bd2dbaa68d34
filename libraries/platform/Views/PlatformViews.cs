using System.Text.Json;
using Backstop.Contracts.Views;
using Backstop.Platform.Handling;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Sagas;
using Backstop.Platform.Sending;
using Backstop.Platform.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Npgsql;

namespace Backstop.Platform.Views;

/// <summary>The views that every service has.</summary>
public static class PlatformViews
{
    private const int NoticesAtOnce = 500;

    /// <summary>When some kinds of step will next fire, each time once.</summary>
    public static async Task<IEnumerable<Deadline>> Scheduled(
        this UnitOfWork work, params (Type Step, Division Division, string What)[] kinds)
    {
        var deadlines = new List<Deadline>();
        foreach (var (step, division, what) in kinds)
        {
            var times = await work.Db.Query<DateTimeOffset>(
                "select distinct fires_at from agenda where kind = 'Deadline' and strpos(envelope, @urn) > 0",
                new { urn = $"\"{Wire.UrnPrefix}{Wire.NameOf(step)}\"" });
            deadlines.AddRange(times.Select(at => new Deadline(at, division, what)));
        }

        return deadlines;
    }

    /// <summary>The last resort against a member that does not pay, with an id for the event that no earlier default has.</summary>
    public static Remedy CeasingToAct(this UnitOfWork work, Division division, string member) =>
        Remedy.Of<CeaseToAct>(new { Event = $"{member}-{division}-{work.Today.Iso()}", member, Divisions = division });

    /// <summary>The sagas of one kind that are in a state.</summary>
    public static Task<IReadOnlyList<TSaga>> Sagas<TSaga>(this Db db, string state)
        where TSaga : SagaState =>
        db.Documents<TSaga>("select data from sagas where type = @Name and state = @state", new { typeof(TSaga).Name, state });

    internal static void MapViews(this WebApplication host, ServiceDefinition service, ServiceSettings settings)
    {
        var (database, startup) = (host.Services.GetRequiredService<NpgsqlDataSource>(), host.Services.GetRequiredService<Startup>());
        var routes = new ViewRoutes(host, database, service, settings, startup);
        routes.Get("status", (work, _) => Status(work, service.Name, settings, host.Services.GetRequiredService<HealthCheckService>()));
        routes.Post("rehearsal", host.Services.GetRequiredService<Rehearsal>().Answer);
        routes.Get("trail", (work, query) => Journal.Trail(work, service.Name, query.Value<Guid>("command")));
        routes.Get("rulebook", (work, _) => RulebookChange.Stored(work.Db));
        routes.Get("notices", (work, query) => work.Db.Documents<IssuedNotice>(
            """
            select jsonb_build_object('type', type, 'notice', notice) from notices
            where sequence > @after order by sequence limit @NoticesAtOnce
            """,
            new { after = query.Value<long>("after"), NoticesAtOnce }));
        if (service.Types.SingleOrDefault(typeof(IServiceViews).IsAssignableFrom) is { } type)
        {
            var views = (IServiceViews)Activator.CreateInstance(type)!;
            routes.Get("diary", (work, _) => views.Diary(work));
            views.Map(routes);
        }
    }

    private static async Task<ServiceStatus> Status(
        UnitOfWork work, ServiceName service, ServiceSettings settings, HealthCheckService health) =>
        new(service, NewYork.Local(work.Now), settings.Clock == ClockMode.Drill)
        {
            IsReady = (await health.CheckHealthAsync()).Status == HealthStatus.Healthy,
            LastSequence = await Outbox.LastSequence(work.Db),
            Waiting = await work.Db.One<int>("select count(*)::int from agenda where kind = 'Parked'"),
            Unsent = await work.Db.One<int>("select count(*)::int from outbox"),
            AwaitsAnswerSince = await work.Db.One<DateTimeOffset?>("select min(asked_at) from open_questions"),
        };
}

/// <summary>A notice as its service keeps it.</summary>
public sealed record IssuedNotice(string Type, JsonElement Notice);
