using Backstop.Platform.Handling;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop audit</c></summary>
public static class AuditCommand
{
    public static Verb Create()
    {
        var folder = RunningSystem.FolderOption();
        var command = new Verb("audit", "Reconcile the services' books. Exits 1, naming each entry, if they disagree.") { folder };
        command.SetAction(async (parsed, cancel) =>
        {
            await using var client = await RunningSystem.Find(parsed.GetValue(folder)).Connect(cancel);
            var books = await client.ReportBooks(cancel);
            var disagreements = Audit.Reconcile(books);
            var terminal = new Terminal(parsed.InvocationConfiguration.Output);
            terminal.Line(Verdict(books, disagreements));
            foreach (var disagreement in disagreements)
            {
                terminal.Line($"  {disagreement}");
            }

            return disagreements.Count == 0 ? ExitCode.Ran : ExitCode.Failed;
        });
        return command;
    }

    public static string Verdict(IReadOnlyList<BooksReported> books, IReadOnlyList<string> disagreements) => disagreements.Count == 0
        ? $"Audit: the services' books agree ({books.Sum(book => book.Entries):N0} ledger entries). " +
            "Each loss equals what bore it and what still waits."
        : "Audit: the books DISAGREE.";
}
