namespace Backstop.WebConsole;

/// <summary>Losses that have not happened.</summary>
public sealed record WhatIfQuestion
{
    /// <summary>They join the Event Period that is open, if one is.</summary>
    public required IReadOnlyList<WhatIfLoss> Losses { get; init; }

    /// <summary>Show this member's bill as the last loss grows, staying against withdrawing.</summary>
    public string? Member { get; init; }

    /// <summary>Members that withdraw at the first chance.</summary>
    public IReadOnlyList<string>? Withdrawing { get; init; }

    /// <summary>In percent, for the interest on re-applying after a year. It is 4 if left out.</summary>
    public decimal? FederalFundsRate { get; init; }

    /// <summary>Also show the rule before 2018, which drew on these.</summary>
    public Money? RetainedEarnings { get; init; }
}

/// <summary>One event, and what is lost in it.</summary>
public sealed record WhatIfLoss
{
    /// <summary>Its deposit is taken first. With none, give what is left after the defaulter's resources.</summary>
    public string? Defaulter { get; init; }

    public Money? GsdLoss { get; init; }

    public Money? MbsdLoss { get; init; }

    /// <summary>Today, if left out.</summary>
    public DateOnly? Day { get; init; }
}
