using Backstop.Cli.Drills;
using Backstop.Servers;

namespace Backstop.Tests.Faults;

/// <summary>From RabbitMQ 4.2.6 a passive declaration needs the right to configure. The proxy shows which are made.</summary>
public sealed class PassiveDeclarationTests(Harness harness)
{
    [Fact]
    public async Task A_service_on_its_own_account_asks_only_about_queues_that_it_may_configure()
    {
        var (servers, book, cancel) = (await harness.Servers(), Book.Throwaway(), TestContext.Current.CancellationToken);
        var account = new BrokerAccount(ServiceName.Membership.Slug(), AccountRole.Service, BrokerAccount.NewPassword());
        await File.WriteAllTextAsync(Path.Combine(servers.Folder, "definitions.json"), Definitions.Of(book, [account], "/"), cancel);
        await RabbitMqControl.Run(servers.Folder, ["import_definitions", "../definitions.json"], cancel);
        using var proxy = new BrokerProxy(account.On(servers.Addresses.RabbitMq), book.TradeQueue);
        var settings = new ServiceSettings(servers.Addresses with { RabbitMq = proxy.Address }, book, ClockMode.Drill)
        {
            ViewsKey = ViewsKey.Generate(),
        };
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        http.DefaultRequestHeaders.Authorization = new("Bearer", settings.ViewsKey);

        await using (var services = new HostedServices(settings))
        {
            await services.StartAsync(HostedServices.All.Where(service => service.Name == ServiceName.Membership), cancel);
            var address = services.AddressOf(ServiceName.Membership);
            await Eventually.True(() => Health.IsReady(address));
            await Eventually.True(async () =>
                (await http.GetStringAsync($"{address}/metrics", cancel)).Contains("backstop_errors_messages", StringComparison.Ordinal));
        }

        await Task.WhenAll(BrokerTools.Delete(servers.Addresses.RabbitMq, book), Databases.Drop(servers.Addresses, book));
        Assert.Contains(book.Errors, proxy.PassivelyDeclared);
        Assert.All(proxy.PassivelyDeclared, name => Assert.Matches(account.PermissionsIn(book).Configure, name));
    }
}
