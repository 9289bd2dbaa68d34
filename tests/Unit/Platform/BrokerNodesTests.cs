using Backstop.Platform.Broker;
using Backstop.Platform.Configuration;

namespace Backstop.Tests.Unit.Platform;

public sealed class BrokerNodesTests
{
    [Theory]
    [InlineData("amqp://u:p@one:5672/", "amqp://u:p@one:5672/")]
    [InlineData(
        "amqp://u:p%40@one:1/v%2Fh?nodes=two:2,%20[::1]:3",
        "amqp://u:p%40@one:1/v%2Fh amqp://u:p%40@two:2/v%2Fh amqp://u:p%40@[::1]:3/v%2Fh")]
    [InlineData("amqps://u:p@one:1/?heartbeat=5&nodes=two", "amqps://u:p@one:1/?heartbeat=5 amqps://u:p@two/?heartbeat=5")]
    public void Each_node_of_an_address_gets_its_account_and_virtual_host(string address, string nodes) =>
        Assert.Equal(nodes, string.Join(' ', BrokerNodes.Of(new(address)).Select(node => node.AbsoluteUri)));

    [Theory]
    [InlineData("")]
    [InlineData("two,")]
    [InlineData("two:port")]
    [InlineData("amqp://two")]
    [InlineData("u:secret@two")]
    public void A_node_that_is_not_a_host_and_port_is_refused_without_being_quoted(string nodes)
    {
        var wrong = Assert.Throws<SettingException>(() => BrokerNodes.Of(new($"amqp://u:secret@one/?nodes={nodes}")));

        Assert.DoesNotContain("secret", wrong.Message, StringComparison.Ordinal);
    }
}
