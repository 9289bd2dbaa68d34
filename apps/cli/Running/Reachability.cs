using Npgsql;

namespace Backstop.Cli.Running;

/// <summary>A service waits for a server for ever. A person at a terminal wants to hear at once that an address is wrong.</summary>
internal static class Reachability
{
    public static async Task Check(ServerAddresses servers, CancellationToken cancel)
    {
        try
        {
            await Task.WhenAll(Databases.Check(servers, cancel), BrokerTools.Check(servers.RabbitMq, cancel));
        }
        catch (Exception failure) when (failure is NpgsqlException or System.Net.Sockets.SocketException || Tool.IsBrokerFault(failure))
        {
            var (server, variable) = Tool.IsBrokerFault(failure)
                ? ("RabbitMQ", ServerAddresses.RabbitMqVariable)
                : ("PostgreSQL", ServerAddresses.PostgresVariable);
            throw new ToolException(
                ExitCode.Failed, $"Cannot use {server}: {failure.GetBaseException().Message}. Check {variable}.", failure);
        }
    }
}
