using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Security.Cryptography;
using Backstop.Platform.Configuration;
using Backstop.Servers;
using Docker.DotNet.Models;
using Testcontainers.PostgreSql;
using Testcontainers.RabbitMq;

namespace Backstop.Tests.Support;

/// <summary>The versions of docker-compose.yml, in containers that are thrown away.</summary>
public sealed class ContainerServers : IAsyncDisposable
{
    private const string User = "backstop";
    private static readonly TimeSpan ProbeLimit = TimeSpan.FromSeconds(3);

    private readonly string password = RandomNumberGenerator.GetHexString(32, lowercase: true);
    private readonly ConcurrentBag<IAsyncDisposable> containers = [];

    /// <summary>The client is often installed where no engine runs, so ask for the engine's own version.</summary>
    public static async Task<bool> EngineAnswersAsync(CancellationToken cancellation)
    {
        using var docker = new Process();
        docker.StartInfo = new("docker", ["version", "--format", "{{.Server.Version}}"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            docker.Start();
            await docker.WaitForExitAsync(cancellation).WaitAsync(ProbeLimit, cancellation);
            return docker.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
        catch (TimeoutException)
        {
            docker.Kill();
            return false;
        }
    }

    public async Task<ServerAddresses> StartAsync(NamedServers named, CancellationToken cancellation)
    {
        var postgres = named.Postgres is null ? StartPostgresAsync(cancellation) : Task.FromResult(named.Postgres);
        var rabbitMq = named.RabbitMq is null ? StartRabbitMqAsync(cancellation) : Task.FromResult(named.RabbitMq);
        await Task.WhenAll(postgres, rabbitMq);
        return new ServerAddresses(await postgres, await rabbitMq);
    }

    public async ValueTask DisposeAsync() => await Task.WhenAll(containers.Select(container => container.DisposeAsync().AsTask()));

    private static void PublishOnLoopback(CreateContainerParameters container)
    {
        foreach (var binding in container.HostConfig?.PortBindings?.Values.SelectMany(bindings => bindings) ?? [])
        {
            binding.HostIP = "127.0.0.1";
        }
    }

    private async Task<string> StartPostgresAsync(CancellationToken cancellation)
    {
        var container = new PostgreSqlBuilder("postgres:17")
            .WithUsername(User)
            .WithPassword(password)
            .WithCommand("-c", "max_connections=400")
            .WithCreateParameterModifier(PublishOnLoopback)
            .Build();
        containers.Add(container);
        await container.StartAsync(cancellation);
        return $"postgres://{User}:{password}@127.0.0.1:{container.GetMappedPublicPort(PostgreSqlBuilder.PostgreSqlPort)}/postgres";
    }

    private async Task<Uri> StartRabbitMqAsync(CancellationToken cancellation)
    {
        var container = new RabbitMqBuilder("rabbitmq:4.2")
            .WithUsername(User)
            .WithPassword(password)
            .WithCreateParameterModifier(PublishOnLoopback)
            .Build();
        containers.Add(container);
        await container.StartAsync(cancellation);
        return new Uri($"amqp://{User}:{password}@127.0.0.1:{container.GetMappedPublicPort(RabbitMqBuilder.RabbitMqPort)}/");
    }
}
