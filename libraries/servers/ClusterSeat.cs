namespace Backstop.Servers;

/// <summary>Makes a private RabbitMQ one node of a cluster, as the fault tests need.</summary>
/// <param name="Name">Of the node and its folder.</param>
/// <param name="EpmdPort">Of the port mapper that the nodes share, which is already running.</param>
/// <param name="Cookie">The secret that the nodes share.</param>
/// <param name="Peers">The nodes that it joins when it first starts.</param>
internal sealed record ClusterSeat(string Name, int EpmdPort, string Cookie, IReadOnlyList<string> Peers)
{
    public string Node => $"{Name}@localhost";
}
