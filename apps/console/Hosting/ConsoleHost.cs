using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Backstop.WebConsole;

/// <summary>Builds and runs the console and its HTTP API.</summary>
public static class ConsoleHost
{
    public static async Task<int> RunAsync(string[] args)
    {
        try
        {
            var settings = ConsoleSettings.FromEnvironment();
            if (args is ["--probe"])
            {
                return await Health.IsReady(settings.Common.Http) ? 0 : 1;
            }

            await using var host = await Build(settings, logging => logging.AddStructuredConsole(), CancellationToken.None);
            await host.RunAsync();
            return 0;
        }
        catch (Exception wrong) when (wrong is SettingException or IOException)
        {
            await Console.Error.WriteLineAsync(wrong.Message);
            return 2;
        }
    }

    /// <summary>Returns once the database is migrated, waiting for its server for as long as that takes.</summary>
    public static async Task<WebApplication> Build(ConsoleSettings settings, Action<ILoggingBuilder> logging, CancellationToken cancel)
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory, ApplicationName = typeof(ConsoleHost).Assembly.GetName().Name });
        builder.WebHost.UseKestrelCore().UseUrls(settings.Common.Http).ConfigureKestrel(server =>
        {
            server.AddServerHeader = false;
            server.Limits.MaxRequestBodySize = Compression.LargestOnWire;
        });

        // At a lower level, ASP.NET Core would log each address, and with it the keys in sign-in links.
        logging(
            builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning)
                .AddFilter("Backstop.WebConsole.KeyHandler", LogLevel.Warning));
        builder.Services.AddParts(settings).AddAccess(settings).AddApiDescription();

        var host = builder.Build();
        var log = host.Services.GetRequiredService<ILogger<ConsoleDb>>();
        var database = host.Services.GetRequiredService<NpgsqlDataSource>();
        await Faults.BackOff(log.Retrying).ExecuteAsync(
            async token =>
            {
                await Migrator.Migrate(
                    settings.Common.Servers, settings.Common.Book.ConsoleDatabase, database, [typeof(ConsoleHost).Assembly], token);

                // An earlier release's commands have no outcome yet.
                await host.Services.GetRequiredService<CommandJudge>().Refresh();
            },
            cancel);
        host.UseGuards(settings);
        host.MapRoutes();
        return host;
    }

    private static IServiceCollection AddParts(this IServiceCollection services, ConsoleSettings settings) => services
        .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(10))
        .Configure<FormOptions>(form => (form.ValueCountLimit, form.MultipartBodyLengthLimit) = (10_000, ImportRoutes.LargestRequest))
        .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
        .AddRouting()
        .AddHttpContextAccessor()
        .AddSingleton(settings)
        .AddSingleton<NpgsqlDataSource>(_ => Databases.Open(settings.Common.Servers, settings.Common.Book.ConsoleDatabase))
        .AddSingleton<ConsoleDb>()
        .AddSingleton<Changes>()
        .AddSingleton<ServiceClient>()
        .AddSingleton<NoticeCopy>()
        .AddSingleton<NoticeStore>()
        .AddSingleton<CommandStore>()
        .AddSingleton<SetAsideDesk>()
        .AddSingleton<DemoDesk>()
        .AddSingleton<Feed>()
        .AddBackground<Pulse>()
        .AddBackground<NoticeSubscriber>()
        .AddBackground<CommandSender>()
        .AddBackground<CommandFollower>()
        .AddBackground<CommandJudge>()
        .AddScoped<ServiceViews>()
        .AddScoped<Visit>()
        .AddScoped<CommandDesk>()
        .AddScoped<LiveRecords>()
        .AddScoped<Previews>()
        .AddScoped<Rehearsals>()
        .AddScoped<Yardsticks>()
        .AddScoped<CommandForms>()
        .AddScoped<TodayQuery>();

    private static void MapRoutes(this WebApplication host)
    {
        var pages = host.MapGroup("").ExcludeFromDescription();
        var api = host.MapGroup(Paths.Api).WithProblems();
        host.MapOpenApi().AllowAnonymous()
            .CacheOutput(document => document.Expire(TimeSpan.FromHours(1)).SetVaryByQuery([]).SetVaryByHost(false));
        SignInRoutes.Map(pages, api);
        AssetFiles.Map(pages);
        HealthRoutes.Map(host, api);
        TodayRoutes.Map(pages, api);
        PeriodRoutes.Map(pages, api);
        MemberRoutes.Map(pages, api);
        StatementRoutes.Map(pages, api);
        LiquidityRoutes.Map(pages, api);
        NoticeRoutes.Map(pages, api);
        CommandPages.Map(pages);
        SendPages.Map(pages);
        CommandApi.Map(api);
        ImportRoutes.Map(pages, api);
        SetAsideRoutes.Map(pages, api);
        WhatIfRoutes.Map(pages, api);
        DemoRoutes.Map(pages, api);
    }
}
