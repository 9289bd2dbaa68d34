using System.Text.Json;
using System.Text.Json.Nodes;
using Backstop.Tables;

namespace Backstop.Cli.Output;

/// <summary>A folder with a CSV file for each type of notice. The columns come from the type, so they are the same on every run.</summary>
internal sealed class NoticeFiles : IDisposable
{
    private readonly string folder;
    private readonly Dictionary<Type, SafeCsvWriter> files = [];

    public NoticeFiles(string folder)
    {
        this.folder = folder;

        // Fail now, not after the work is done.
        Try(ExitCode.BadInput, () =>
        {
            Directory.CreateDirectory(folder);
            File.Create(Path.Combine(folder, Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
        });
    }

    public void Write(Type type, JsonObject fields) => Try(ExitCode.Failed, () =>
    {
        var columns = Wire.Json.GetTypeInfo(type).Properties.Select(property => property.Name).ToList();
        if (!files.TryGetValue(type, out var file))
        {
            files[type] = file = SafeCsvWriter.Create(Path.Combine(folder, $"{Wire.NameOf(type)}.csv"));
            file.WriteRow(columns);
        }

        file.WriteRow(columns.Select(column => CellOf(fields[column])));
    });

    public void Dispose()
    {
        foreach (var file in files.Values)
        {
            Try(ExitCode.Failed, file.Dispose);
        }
    }

    // A list, such as the workings, stays JSON in its one cell.
    private static string? CellOf(JsonNode? field) =>
        field?.GetValueKind() == JsonValueKind.String ? field.GetValue<string>() : field?.ToJsonString(Wire.Json);

    private void Try(int exitCode, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ToolException(exitCode, $"--csv {folder}: {error.Message} Name a folder that can be written to.", error);
        }
    }
}
