using System.Text.Json;

namespace Backstop.Contracts.Views;

/// <summary>What a service would do with a command now. Nothing of it is kept or sent.</summary>
/// <param name="Notices">The first of those that it would issue. A refusal is among them.</param>
/// <param name="Issued">How many it would issue in all.</param>
/// <param name="IsWhole">False if it would go on once another service had answered.</param>
public sealed record Rehearsed(IReadOnlyList<RehearsedNotice> Notices, int Issued, bool IsWhole)
{
    /// <summary>An earlier command had its reference and content.</summary>
    public bool IsRepeat { get; init; }
}

public sealed record RehearsedNotice(string Type, JsonElement Notice);
