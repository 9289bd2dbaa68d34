using System.Text.Json;
using System.Text.Json.Serialization;
using Backstop.Platform.Broker;

namespace Backstop.Cli.Accounts;

/// <summary>A broker's accounts as a folder keeps them: their secrets in one file, and the broker's definitions in another.</summary>
/// <param name="Path">The folder.</param>
/// <param name="Broker">The administrator's address.</param>
/// <param name="Book">The book that the accounts may use.</param>
/// <param name="IsPrivate">The broker is the folder's own, so the tool can change its accounts.</param>
/// <param name="Accounts">All but the administrator.</param>
public sealed record AccountFolder(string Path, Uri Broker, Book Book, bool IsPrivate, IReadOnlyList<BrokerAccount> Accounts)
{
    public const string FileName = "accounts.json";
    public const string Console = "console";

    private static readonly JsonSerializerOptions Json = new(Wire.Json)
    {
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        RespectRequiredConstructorParameters = true,
    };

    public string SecretsFile => System.IO.Path.Combine(Path, FileName);

    public string DefinitionsFile => System.IO.Path.Combine(Path, "definitions.json");

    public BrokerAccount Administrator => Broker.UserInfo.Split(':', 2) is [{ Length: > 0 } name, var password]
        ? new(Uri.UnescapeDataString(name), AccountRole.Administrator, Uri.UnescapeDataString(password))
        : throw new SettingException($"{ServerAddresses.RabbitMqVariable} must give the name and password of the broker's administrator.");

    /// <summary>The variable that fixes the password of one of the book's own accounts.</summary>
    public static string PasswordVariable(string account) =>
        $"{ServerAddresses.RabbitMqVariable}_PASSWORD_{account.ToUpperInvariant().Replace('-', '_')}";

    /// <summary>
    /// Keeps the accounts that the folder has, and adds any that a book needs. A new folder also gets three for outsiders.
    /// </summary>
    public static AccountFolder SetUp(string path, Uri broker, Book book, bool isPrivate)
    {
        var kept = File.Exists(System.IO.Path.Combine(path, FileName)) ? Read(path).Accounts : null;
        BrokerAccount Own(string name, AccountRole role) => new(
            name,
            role,
            Environment.GetEnvironmentVariable(PasswordVariable(name)) is { Length: > 0 } given
                ? given
                : kept?.FirstOrDefault(account => account.Name == name)?.Password ?? BrokerAccount.NewPassword());

        return new(path, broker, book, isPrivate,
        [
            .. Enum.GetValues<ServiceName>().Select(service => Own(service.Slug(), AccountRole.Service)),
            Own(Console, AccountRole.Console),
            .. kept?.Where(account => account.Role is not (AccountRole.Service or AccountRole.Console)) ??
            [
                new("trade-feed", AccountRole.TradeFeed, BrokerAccount.NewPassword()),
                new("publisher", AccountRole.Publisher, BrokerAccount.NewPassword()),
                new("subscriber", AccountRole.Subscriber, BrokerAccount.NewPassword()),
            ],
        ]);
    }

    public static AccountFolder Read(string path)
    {
        var file = System.IO.Path.Combine(path, FileName);
        try
        {
            var stored = JsonSerializer.Deserialize<Stored>(File.ReadAllText(file), Json) ?? throw new JsonException("It is empty.");
            var broker = stored.Administrator.IsAbsoluteUri ? stored.Administrator : throw new JsonException("Its address is damaged.");
            return new(path, broker, new(stored.Book), stored.Private, [.. stored.Accounts.Select(each => Account(each.Key, each.Value))]);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or JsonException)
        {
            throw new ToolException(ExitCode.Failed, $"Cannot read {file}. {failure.Message}", failure);
        }
    }

    public BrokerAccount Named(string name) => Accounts.FirstOrDefault(account => account.Name == name) ?? throw new ToolException(
        ExitCode.BadInput, $"There is no account named {name}. The accounts are {string.Join(", ", Accounts)}.");

    public Uri AddressOf(string name) => Named(name).On(Broker);

    public void Save()
    {
        var vhost = Uri.UnescapeDataString(Broker.AbsolutePath[1..]) is { Length: > 0 } named ? named : "/";
        var definitions = Definitions.Of(Book, [Administrator, .. Accounts], vhost);
        var entries = Accounts.ToDictionary(each => each.Name, each => new Entry(each.Role, each.On(Broker), each.Member, each.Declares));
        PrivateFiles.Write(SecretsFile, JsonSerializer.Serialize(new Stored(Book.Name, Broker, entries, IsPrivate), Json) + '\n');

        // The broker may run as another user, and the file holds only salted hashes.
        PrivateFiles.Write(DefinitionsFile, definitions, UnixFileMode.GroupRead | UnixFileMode.OtherRead);
    }

    /// <summary>Keeps the passwords out of logs.</summary>
    public override string ToString() => SecretsFile;

    private static BrokerAccount Account(string name, Entry? entry)
    {
        var hasSoundName = entry?.Role == AccountRole.Service
            ? Enum.GetValues<ServiceName>().Any(service => service.Slug() == name)
            : BrokerAccount.IsValidName(name);
        return hasSoundName && entry is { Url.IsAbsoluteUri: true } && entry.Url.UserInfo.Split(':', 2) is [_, var password]
            ? new(name, entry.Role, Uri.UnescapeDataString(password)) { Member = entry.Member, Declares = entry.Declares }
            : throw new JsonException($"The account {name} is damaged.");
    }

    private sealed record Stored(string Book, Uri Administrator, Dictionary<string, Entry> Accounts, bool Private = false);

    private sealed record Entry(AccountRole Role, Uri Url, string? Member = null, bool Declares = false);
}
