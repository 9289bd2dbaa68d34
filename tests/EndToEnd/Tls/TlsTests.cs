using Backstop.Cli.Drills;
using Backstop.Servers;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Tests.EndToEnd.Tls;

public sealed class TlsTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("backstop-tls-");

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public async Task TLS_to_both_servers_takes_only_addresses_and_refuses_another_issuer_or_another_name()
    {
        var (files, stranger) = (Certificates.Make($"{folder}/server"), Certificates.Make($"{folder}/stranger"));
        var port = FreePort.Next();
        await File.WriteAllTextAsync($"{folder}/rabbitmq.conf", $"""
            listeners.ssl.local = 127.0.0.1:{port}
            ssl_options.cacertfile = {files.Authority}
            ssl_options.certfile = {files.Certificate}
            ssl_options.keyfile = {files.Key}
            ssl_options.verify = verify_peer
            ssl_options.fail_if_no_peer_cert = true
            """, Cancel);
        await using var servers = await PrivateServers.StartBothAsync(folder.FullName, _ => { }, Cancel);
        await using var database = Databases.Open(servers.Addresses, "postgres");
        await using var connection = await database.OpenConnectionAsync(Cancel);
        var db = new Db(connection);
        await TurnOnTls(db, files);
        ServerAddresses Addresses(string host, string authority) => new(
            $"{servers.Addresses.Postgres.Replace("127.0.0.1", host, StringComparison.Ordinal)}" +
                $"?sslmode=verify-full&sslrootcert={authority}",
            new($"amqps://{servers.Addresses.RabbitMq.UserInfo}@{host}:{port}/" +
                $"?cacertfile={authority}&certfile={files.Certificate}&keyfile={files.Key}"));

        var settings = new ServiceSettings(Addresses("127.0.0.1", files.Authority), Book.Throwaway(), ClockMode.Drill);
        await using var book = await ThrowawayBook.StartAsync(settings, HostedServices.All, cleanUp: false, Cancel);
        await book.Client.Send(Script.Command("2026-03-02 09:00", "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 5}"), Cancel);
        await book.Client.Settle(Cancel);

        Assert.Equal("5", book.Client.TakeNotices().One<CapitalRequirementSet>().Amount.Plain());
        Assert.True(await db.One<bool>(
            "select bool_and(ssl) from pg_stat_ssl join pg_stat_activity using (pid) where backend_type = 'client backend' and " +
            "starts_with(datname, @Name)",
            new { settings.Book.Name }));
        foreach (var wrong in new[] { Addresses("127.0.0.1", stranger.Authority), Addresses("localhost", files.Authority) })
        {
            Exception[] refusals =
            [
                await Assert.ThrowsAsync<BrokerUnreachableException>(() => BrokerTools.Check(wrong.RabbitMq, Cancel)),
                await Assert.ThrowsAsync<Npgsql.NpgsqlException>(() => Databases.Check(wrong, Cancel)),
            ];
            Assert.All(refusals, refusal => Assert.Contains("certificate", refusal.ToString(), StringComparison.Ordinal));
        }
    }

    /// <summary>PostgreSQL takes a key only if its own account alone can read it.</summary>
    private async Task TurnOnTls(Db db, Certificates files)
    {
        var data = Path.Combine(folder.FullName, "postgres", "data");
        File.Copy(files.Certificate, Path.Combine(data, "server.crt"));
        File.Copy(files.Key, Path.Combine(data, "server.key"));
        await Execution.Succeeding(data, ["chown", "--reference=PG_VERSION", "server.crt", "server.key"]);
        await Execution.Succeeding(data, ["chmod", "600", "server.key"]);
        await db.Execute("alter system set ssl = on");
        await db.Execute("select pg_reload_conf()");
        await Eventually.True(async () => await db.One<string>("show ssl") == "on");
    }
}
