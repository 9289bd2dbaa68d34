namespace Backstop.ClearingFund.Rules;

internal static class Lines
{
    /// <summary>A line of workings that is left out when it has nothing to say.</summary>
    public static Working[] UnlessZero(string step, Money amount) => amount.IsZero ? [] : [Working.Of(step, amount)];
}
