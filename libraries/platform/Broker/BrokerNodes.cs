using System.Web;
using RabbitMQ.Client;

namespace Backstop.Platform.Broker;

/// <summary>
/// A broker's address names one node, and may name the others of its cluster:
/// <c>amqp://user:password@one:5672/?nodes=two:5672,three:5672</c>.
/// </summary>
public static class BrokerNodes
{
    private const string Parameter = "nodes";

    /// <summary>An address for each node, all with the same account and virtual host.</summary>
    /// <exception cref="SettingException">A node is not a host with an optional port.</exception>
    public static IReadOnlyList<Uri> Of(Uri broker)
    {
        var query = HttpUtility.ParseQueryString(broker.Query);
        if (query[Parameter] is not { } others)
        {
            return [broker];
        }

        query.Remove(Parameter);
        var first = new UriBuilder(broker) { Query = query.ToString() }.Uri;
        return [first, .. others.Split(',', StringSplitOptions.TrimEntries).Select(node => OnNode(first, node))];
    }

    /// <summary>Each node's host and port, with the scheme's usual port where none is given.</summary>
    internal static IEnumerable<string> Endpoints(Uri broker) => Of(broker).Select(node => $"{node.Host}:{PortOf(node)}");

    private static int PortOf(Uri node) =>
        node.Port > 0 ? node.Port : node.Scheme == "amqps" ? AmqpTcpEndpoint.DefaultAmqpSslPort : Protocols.DefaultProtocol.DefaultPort;

    private static Uri OnNode(Uri first, string node) =>
        Uri.TryCreate($"{first.Scheme}://{node}", UriKind.Absolute, out var named)
            && named is { Host: not "", UserInfo: "", PathAndQuery: "/" }
            ? new UriBuilder(first) { Host = named.Host, Port = named.Port }.Uri
            : throw new SettingException(
                $"{ServerAddresses.RabbitMqVariable} lists a node that is not a host and port. Write it as ?nodes=two:5672,three:5672.");
}
