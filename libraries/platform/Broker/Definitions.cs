using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Backstop.Platform.Broker;

/// <summary>A book's accounts and topology, in the file format that RabbitMQ imports. Passwords are in it only as hashes.</summary>
public static class Definitions
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
    };

    public static string Of(Book book, IReadOnlyList<BrokerAccount> accounts, string vhost)
    {
        var members = accounts.Where(account => account.Role == AccountRole.Member).ToList();
        var queues = Topology.QueuesWithArguments(book)
            .Concat(members.Select(account => (Name: book.QueueOfClient(account.Name), Arguments: Topology.Unlimited())));
        var bindings = Topology.Bindings(book).Concat(MemberRoutes.Bindings(book, members));
        var none = new Dictionary<string, object>();
        return JsonSerializer.Serialize(
            new
            {
                Vhosts = new[] { new { Name = vhost } },
                Users =
                    from account in accounts
                    select new
                    {
                        account.Name,
                        PasswordHash = Hash(account.Password),
                        HashingAlgorithm = "rabbit_password_hashing_sha256",
                        Tags = account.Role == AccountRole.Administrator ? "administrator" : "",
                    },
                Permissions =
                    from account in accounts
                    let may = account.PermissionsIn(book)
                    select new { User = account.Name, vhost, may.Configure, may.Write, may.Read },
                Exchanges =
                    from exchange in Topology.Exchanges(book)
                    select new { exchange.Name, vhost, Type = exchange.Kind, Durable = true, AutoDelete = false, Arguments = none },
                Queues =
                    from queue in queues
                    select new { queue.Name, vhost, Durable = true, AutoDelete = false, queue.Arguments },
                Bindings =
                    from binding in bindings
                    select new
                    {
                        binding.Source,
                        vhost,
                        binding.Destination,
                        DestinationType = binding.ToExchange ? "exchange" : "queue",
                        RoutingKey = binding.Key,
                        Arguments = none,
                    },
            },
            Json);
    }

    /// <summary>RabbitMQ's scheme: four bytes of salt, then the SHA-256 of that salt and the password.</summary>
    private static string Hash(string password)
    {
        var salt = RandomNumberGenerator.GetBytes(4);
        return Convert.ToBase64String([.. salt, .. SHA256.HashData([.. salt, .. Encoding.UTF8.GetBytes(password)])]);
    }
}
