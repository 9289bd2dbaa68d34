namespace Backstop.Contracts;

/// <summary>Interest earned on the fund's cash. It is divided by members' cash at the end of each calendar day of the period.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RecordFundInterest : Command
{
    public required Division Division { get; init; }

    public required DateOnly From { get; init; }

    /// <summary>The period's last day, which must have ended.</summary>
    public required DateOnly To { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>A payment on a pledged security, for every member that has pledged it.</summary>
/// <remarks>It goes to whoever has the security pledged when it is recorded. There is no record date.</remarks>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RecordCoupon : Command
{
    public required string Security { get; init; }

    /// <summary>The payment date. A security has one payment a date.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>Per 100 of par.</summary>
    public decimal Coupon { get; init; }

    /// <summary>Per 100 of par: a paydown, or 100 at maturity. It turns that much par into cash.</summary>
    public decimal Principal { get; init; }
}

/// <summary>A member's share of <see cref="RecordFundInterest"/> or <see cref="RecordCoupon"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record FundIncomeCredited : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>None for interest on cash.</summary>
    public string? Security { get; init; }

    public required Money Amount { get; init; }

    /// <summary>What goes to the member's cash deposit, principal included.</summary>
    public required Money Cash { get; init; }

    /// <summary>A defaulter's income, kept to meet its default.</summary>
    public required Money Withheld { get; init; }
}

/// <summary>The default needs no more of the member's deposit, which is now a leaver's.</summary>
/// <remarks>Nothing is freed while one of the default's losses is held. The member does not wait for an Event Period that began after the
/// day of its default.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record DefaultersDepositReleased : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>Its withheld income, which goes to its cash deposit.</summary>
    public required Money Cash { get; init; }
}
