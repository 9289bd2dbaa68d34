namespace Backstop.ClearingFund.Rules;

/// <summary>A member's margin as its Required Fund Deposit (MBSD Article IV, Rule 1, Section 3).</summary>
public sealed record MarginRequirement(Money Margin, Money LegalRisk, IReadOnlyList<Working> Workings)
{
    public Money Amount => Workings.Sum(part => part.Amount!.Value);

    /// <summary>A day's close never undoes an intraday raise for the same day, and the Legal Risk add-on stays as it stood.</summary>
    public static MarginRequirement Of(IReadOnlyList<(string Account, Money Required)> accounts, RequiredFundDeposit? before, Money raise)
    {
        var margin = accounts.Sum(account => account.Required);
        var legalRisk = before?.LegalRisk ?? Money.Zero;
        return new(margin, legalRisk,
        [
            .. accounts.Select(account => Working.Of($"Margin of {account.Account}", account.Required)),
            .. Lines.UnlessZero($"More, to keep the intraday raise to {raise.Display()}", (raise - margin).AtLeastZero()),
            .. Lines.UnlessZero("Legal Risk add-on, as it stood", legalRisk),
        ]);
    }

    /// <summary>A closed day's figure is required from the next Business Day, and never from a day that has passed.</summary>
    public static DateOnly StartsOn(DateOnly? closed, DateOnly today, Rulebook rulebook) =>
        closed is { } day ? new[] { rulebook.Ficc.After(day, 1), today }.Max() : today;

    /// <summary>An intraday run can only raise a requirement.</summary>
    public bool Replaces(RequiredFundDeposit? before, bool intraday) => !intraday || before is null || Amount > before.Amount;
}
