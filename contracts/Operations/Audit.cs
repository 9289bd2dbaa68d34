namespace Backstop.Contracts;

/// <summary>Asks every service to check its books and report them. It changes nothing.</summary>
[MessageUrn("backstop:ReportBooks"), EntityName("backstop.audit")]
public sealed record ReportBooks(Guid Client, Guid Wave) : Message;

/// <summary>A movement that two services both record, as one of them has it.</summary>
public sealed record SharedEntry(string Key, long Entry, Money Amount, ServiceName Counterpart);

public sealed partial record BooksReported : Reply
{
    public required long Entries { get; init; }

    public required IReadOnlyList<string> Problems { get; init; }

    public required IReadOnlyList<SharedEntry> Shared { get; init; }
}
