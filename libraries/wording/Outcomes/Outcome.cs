using System.Text.Json.Serialization;

namespace Backstop.Wording;

[JsonConverter(typeof(NameJsonConverter<Standing>))]
public enum Standing
{
    /// <summary>It has not reached its end. Do not send it again.</summary>
    Waiting,

    Done,

    /// <summary>Some of what it asked for was done, and the rest will not be.</summary>
    PartlyDone,

    /// <summary>A rule forbids it, or has since made it void.</summary>
    Refused,

    /// <summary>An operator decided against it.</summary>
    Declined,

    /// <summary>A service could not handle it.</summary>
    SetAside,
}

/// <summary>What became of a command, in the words that the console, its API and the tool all use.</summary>
/// <param name="Status">How it stands.</param>
/// <param name="Summary">What was done or refused, or what and whom it waits for.</param>
public sealed record Outcome(Standing Status, string Summary)
{
    public string Label => Status switch
    {
        Standing.PartlyDone => "Partly done",
        Standing.SetAside => "Set aside",
        _ => Status.ToString(),
    } + (Repeat ? " (repeat)" : "");

    /// <summary>What to do about it, if anything.</summary>
    public string? Next { get; init; }

    /// <summary>The code of the refusal, if the whole command got one.</summary>
    public string? Reason { get; init; }

    /// <summary>For trades: how many were taken, now or before.</summary>
    public int? Taken { get; init; }

    /// <summary>For trades: how many were refused.</summary>
    public int? Refused { get; init; }

    /// <summary>It had come before, and changed nothing this time. The rest is the first one's outcome.</summary>
    public bool Repeat { get; init; }

    /// <summary>For a repeat of a reference: the id of the command that had it first.</summary>
    public Guid? First { get; init; }

    /// <summary>The ids of the notices that carried it on, and that another command or a deadline caused.</summary>
    public IReadOnlyList<Guid> Sequels { get; init; } = [];

    /// <summary>Another command or a deadline may yet change it.</summary>
    [JsonIgnore]
    public bool MayChange { get => field || Status == Standing.Waiting; init; }

    /// <summary>It took effect in full, and this was the command that did it.</summary>
    [JsonIgnore]
    public bool IsSuccess => Status == Standing.Done && !Repeat;

    public override string ToString() => $"{Label}: {Summary} {Next}".TrimEnd();

    internal Outcome After(params IEnumerable<Notice> sequels) =>
        this with { Sequels = [.. sequels.Select(notice => notice.Id).Distinct()] };
}
