using System.CommandLine;
using System.Threading.Channels;
using Backstop.Cli.Commands;
using Backstop.Tables;
using Npgsql;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Cli;

public static class Tool
{
    public static RootCommand Commands() => new("Backstop: the safety net of a clearing house.")
    {
        DrillCommand.CreateDemo(),
        DrillCommand.Create(),
        InitCommand.Create(),
        UpCommand.Create(),
        SignInCommand.Create(),
        SendCommand.Create(),
        SendCommand.CreateImport(),
        WatchCommand.Create(),
        StatementCommand.Create(),
        AuditCommand.Create(),
        ErrorsCommand.Create(),
        Backups.BackupCommand.Create(),
        Backups.RestoreCommand.Create(),
        Backups.MoveCommand.Create(),
        Accounts.AccountsCommand.Create(),
        Accounts.DatabaseRoles.Create(),
        WhatIfCommand.Create(),
        Margin.MarginCommand.Create(),
        Margin.BacktestCommand.Create(),
        CclfCommand.Create(),
        SldCommand.Create(),
        ReadCommand.Create(),
        TestCommand.Create(),
        BenchCommand.Create(),
    };

    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error, CancellationToken cancel)
    {
        // Setting up every command would add a tenth to a margin run.
        var root = args is ["margin", ..] ? [Margin.MarginCommand.Create()] : Commands();
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Errors.Count > 0
                ? throw new ToolException(
                    ExitCode.BadInput,
                    string.Join('\n', [.. parsed.Errors.Select(each => each.Message.Replace("\n\t", "\n  ")), Hint(parsed)]))
                : await parsed.InvokeAsync(
                    new() { Output = output, Error = error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null },
                    cancel);
        }
        catch (OperationCanceledException) when (cancel.IsCancellationRequested)
        {
            await error.WriteLineAsync("Stopped.");
            return ExitCode.Interrupted;
        }
        catch (Exception failure) when (Explain(failure) is var (code, message))
        {
            await error.WriteLineAsync(string.Join('\n', message.Split('\n').Select(Terminal.Safe)));
            return code;
        }
    }

    public static bool IsBrokerFault(Exception failure) =>
        failure is RabbitMQClientException or BrokerUnreachableException or ChannelClosedException or IOException;

    private static string Hint(ParseResult parsed) => $"See {Invocation(parsed.CommandResult.Command)} --help.";

    private static string Invocation(Symbol command) =>
        command.Parents.FirstOrDefault() is { } parent ? $"{Invocation(parent)} {command.Name}" : "backstop";

    internal static (int Code, string Message)? Explain(Exception failure) => failure switch
    {
        ToolException known => (known.Code, known.Message),
        TableException or SettingException or InvalidDataException => (ExitCode.BadInput, failure.Message),
        ServerException => (ExitCode.Failed, failure.Message),
        NoAnswerException => (ExitCode.Failed, $"{failure.Message} Check that it is running, and its log."),
        NpgsqlException => (ExitCode.Failed, $"PostgreSQL failed: {failure.GetBaseException().Message}"),
        _ when IsBrokerFault(failure) => (ExitCode.Failed, $"RabbitMQ failed: {failure.GetBaseException().Message}"),
        _ => null,
    };
}
