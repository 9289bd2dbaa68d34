namespace Backstop.ClearingFund.Rules;

/// <summary>What the fund takes as a deposit (Rule 4, Sections 3 and 3b).</summary>
public static class NewDeposits
{
    public static Refusal? CheckCash(Depositor depositor, Money amount) =>
        Refusal.UnlessPositive(amount, "deposit") ?? UnlessWithinLimit(depositor, Assets.OfCash(amount));

    public static Refusal? CheckPledge(Depositor depositor, string security, Money par, CollateralSchedule schedule) =>
        Refusal.UnlessPositive(par, $"par of {security}")
        ?? schedule.UnlessEligible(security)
        ?? UnlessWithinLimit(depositor, Assets.OfSecurity(security, par));

    public static Refusal? CheckLetter(Depositor depositor, LetterOfCredit letter, DateOnly today)
    {
        if (depositor.Assets.Letters.Exists(held => held.Id == letter.Id))
        {
            return new("LetterIdReused", $"{depositor.Member} already has a letter of credit {letter.Id}. Give this one a new id.");
        }

        if (letter.Expires < today)
        {
            return new("LetterExpired", $"{letter.Id} expired on {letter.Expires.Iso()}. Deposit a letter that is in force.");
        }

        return Refusal.UnlessPositive(letter.Amount, "letter of credit")
            ?? BusinessCalendar.UnlessCovered(letter.Expires)
            ?? UnlessWithinLimit(depositor, Assets.OfLetter(letter));
    }

    public static Refusal? UnlessWithinLimit(Depositor depositor, Assets more)
    {
        var after = depositor.Assets.Plus(more);
        return after.Cash + after.Securities.Values.Sum() + after.Letters.Sum(letter => letter.Amount) > Money.Limit
            ? new(
                "AmountTooLarge",
                $"This would take {depositor.Member}'s deposit beyond {Money.Limit.Display()}. Check the units: amounts are dollars.")
            : null;
    }
}
