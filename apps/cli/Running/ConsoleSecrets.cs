using System.Text.Json;
using Backstop.WebConsole;
using Keys = Backstop.Platform.Configuration.ViewsKey;

namespace Backstop.Cli.Running;

/// <summary>What <c>up</c> generates for one book's console, and keeps so that its sign-in links outlast a restart.</summary>
/// <param name="Address">Where the console last listened.</param>
/// <param name="Secret">Signs the sign-in keys.</param>
/// <param name="ViewsKey">Opens the services' views.</param>
internal sealed record ConsoleSecrets(string Address, string Secret, string ViewsKey)
{
    private static readonly JsonSerializerOptions Json = new(Wire.Json) { RespectRequiredConstructorParameters = true };

    public static string FileOf(string folder, Book book) => Path.Combine(folder, $"console-{book.Name}.json");

    /// <summary>A secret that the environment gives comes before a kept one.</summary>
    public static ConsoleSecrets Keep(string folder, Book book, string address)
    {
        var kept = Read(folder, book);
        var secrets = new ConsoleSecrets(
            address,
            Keys.SecretIn(ConsoleSettings.SecretVariable) ?? kept?.Secret ?? Keys.Generate(),
            Keys.SecretIn(Keys.Variable) ?? kept?.ViewsKey ?? Keys.Generate());
        PrivateFiles.Write(FileOf(folder, book), JsonSerializer.Serialize(secrets, Json));
        return secrets;
    }

    public static ConsoleSecrets? Read(string folder, Book book)
    {
        var file = FileOf(folder, book);
        try
        {
            return File.Exists(file) ? JsonSerializer.Deserialize<ConsoleSecrets>(File.ReadAllText(file), Json) : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or JsonException)
        {
            throw new ToolException(
                ExitCode.Failed, $"Cannot read {file}. Remove it, and backstop up makes new sign-in keys. ({failure.Message})", failure);
        }
    }

    public string Link(Role role, string name) => new SignInKeys(Secret).Link(Address, role, name);

    /// <summary>Keeps the secrets out of logs.</summary>
    public override string ToString() => Address;
}
