using System.CommandLine;
using System.Text.Json;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Cli.Running;

/// <summary>Where a running book is. <c>up</c> leaves this in its folder for the other commands to find.</summary>
internal sealed record RunningSystem(Uri Broker, Book Book)
{
    public const string DefaultFolder = ".backstop";
    public const string FileName = "running.json";

    public static Option<string> FolderOption(string description) => new("--data") { Description = description, HelpName = "DIR" };

    public static Option<string> FolderOption() =>
        FolderOption(
            $"The folder of a running backstop up. By default {ServerAddresses.RabbitMqVariable}, or else the nearest {DefaultFolder}.");

    /// <summary>A folder that is named comes first, then the environment, then the nearest folder at or above this one.</summary>
    public static RunningSystem Find(string? folder)
    {
        var file = Path.Combine(folder ?? Nearest(FileName) ?? DefaultFolder, FileName);
        var left = File.Exists(file) ? Read(file) : null;
        if (folder is null && ServiceSettings.RabbitMqFromEnvironment() is { } named)
        {
            // up --demo on a named broker has a book of its own.
            return new(
                named,
                left?.Broker == named && Environment.GetEnvironmentVariable(Book.Variable) is null ? left.Book : Book.FromEnvironment());
        }

        return left ?? throw new ToolException(
            ExitCode.Failed,
            $"No Backstop is running {(folder is null ? "here" : $"in {folder}")}. Start one with backstop up, " +
            "name its folder with --data, " +
            $"or set {ServerAddresses.RabbitMqVariable}.");
    }

    /// <summary>The nearest default folder, at or above this one, that holds a file of this name.</summary>
    public static string? Nearest(string file) => Above(new(Environment.CurrentDirectory))
        .Select(each => Path.Combine(each, DefaultFolder))
        .FirstOrDefault(folder => File.Exists(Path.Combine(folder, file)));

    public static bool IsLeftIn(string folder) => File.Exists(Path.Combine(folder, FileName));

    public static void Forget(string folder) => File.Delete(Path.Combine(folder, FileName));

    public void Leave(string folder) =>
        PrivateFiles.Write(Path.Combine(folder, FileName), JsonSerializer.Serialize(new Stored(Broker, Book.Name)));

    public Task<BookClient> Connect(CancellationToken cancel) => Reach(() => BookClient.Connect(Broker, Book, cancel));

    /// <summary>Says in plain words why a first contact with the broker failed.</summary>
    public async Task<T> Reach<T>(Func<Task<T>> contact)
    {
        try
        {
            return await contact();
        }
        catch (Exception failure) when (
            failure is BrokerUnreachableException or OperationInterruptedException { ShutdownReason.ReplyCode: 404 })
        {
            var cause = failure is BrokerUnreachableException
                ? $"Cannot use RabbitMQ at {Broker.Host}:{Broker.Port}: {failure.GetBaseException().Message}. Is Backstop running?"
                : $"The broker has no book named {Book.Name}. Start the services, or check {Book.Variable}.";
            throw new ToolException(ExitCode.Failed, cause, failure);
        }
    }

    private static RunningSystem Read(string file)
    {
        try
        {
            var stored = JsonSerializer.Deserialize<Stored>(File.ReadAllText(file))!;
            return new(stored.Broker, new(stored.Book));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or JsonException)
        {
            throw new ToolException(
                ExitCode.Failed, $"Cannot read {file}. Run this as the user who ran backstop up. ({failure.Message})", failure);
        }
    }

    private static IEnumerable<string> Above(DirectoryInfo folder) =>
        folder.Parent is { } parent ? Above(parent).Prepend(folder.FullName) : [folder.FullName];

    private sealed record Stored(Uri Broker, string Book);
}
