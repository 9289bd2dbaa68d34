using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Web;
using MassTransit;
using RabbitMQ.Client;

namespace Backstop.Platform.Broker;

/// <summary>
/// TLS for an <c>amqps://</c> address, with the query parameters of RabbitMQ's URIs: cacertfile, certfile and keyfile. Left
/// to themselves, RabbitMQ's client would take a certificate for any name, and MassTransit one from any issuer.
/// </summary>
internal sealed class BrokerTls(IReadOnlyList<string> hosts, X509Certificate2Collection authorities, X509Certificate2? identity)
{
    private const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";

    /// <returns>Null for an <c>amqp://</c> address.</returns>
    /// <exception cref="SettingException">A file that it names cannot be used.</exception>
    public static BrokerTls? For(Uri broker)
    {
        var query = HttpUtility.ParseQueryString(broker.Query);
        var (authority, certificate) = (query["cacertfile"], query["certfile"]);
        if (broker.Scheme != "amqps")
        {
            return (authority ?? certificate) is null
                ? null
                : throw new SettingException($"{ServerAddresses.RabbitMqVariable} names a certificate, so it must begin with amqps://.");
        }

        try
        {
            return new(
                [.. BrokerNodes.Of(broker).Select(node => node.IdnHost)],
                authority is null ? [] : Authorities(authority),
                certificate is null ? null : X509Certificate2.CreateFromPemFile(certificate, query["keyfile"]));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            throw new SettingException($"{ServerAddresses.RabbitMqVariable} names a certificate that cannot be used. {error.Message}");
        }
    }

    public void Apply(SslOption ssl) =>
        (ssl.CertificateValidationCallback, ssl.Certs) = (Trusts, identity is null ? null : new(new[] { identity }));

    public void Apply(IRabbitMqSslConfigurator ssl) =>
        (ssl.CertificateValidationCallback, ssl.Certificate, ssl.ServerName, ssl.Protocol) = (Trusts, identity, hosts[0], default);

    private static X509Certificate2Collection Authorities(string file)
    {
        var authorities = new X509Certificate2Collection();
        authorities.ImportFromPemFile(file);
        return authorities.Count > 0 ? authorities : throw new CryptographicException($"{file} holds no certificate in PEM.");
    }

    private bool Trusts(object sender, X509Certificate? presented, X509Chain? chain, SslPolicyErrors errors)
    {
        if (presented is not X509Certificate2 certificate || !hosts.Any(host => certificate.MatchesHostname(host)))
        {
            return false;
        }

        if (authorities.Count == 0)
        {
            return !errors.HasFlag(SslPolicyErrors.RemoteCertificateChainErrors);
        }

        using var named = new X509Chain
        {
            ChainPolicy =
            {
                TrustMode = X509ChainTrustMode.CustomRootTrust,
                RevocationMode = X509RevocationMode.NoCheck,
                ApplicationPolicy = { new(ServerAuthentication) },
            },
        };
        named.ChainPolicy.CustomTrustStore.AddRange(authorities);
        named.ChainPolicy.ExtraStore.AddRange(chain?.ChainPolicy.ExtraStore ?? []);
        return named.Build(certificate);
    }
}
