namespace Backstop.LossAllocation.Rules;

/// <summary>What a Loss Allocation Notice must say.</summary>
public static class NoticeStatements
{
    /// <summary>Section 7, Tier One: it gives "the amount being allocated", and "shall specify the relevant Event Period".</summary>
    public static string Of(Charge charge)
    {
        var what = charge.Basis switch
        {
            AllocationBasis.OffMarket => "the loss on its Off-the-Market Transactions in",
            AllocationBasis.TierTwo => "its Tier Two share of the loss from",
            _ => "its Tier One share of the loss from",
        };
        return $"{charge.Member} must pay {charge.Amount.Display()} by {charge.DueOn.Iso()}: {what} {charge.Event}, " +
            $"in {charge.Division}'s Event Period from {charge.Period.Iso()}.";
    }

    /// <summary>It names its round. The first "shall expressly state" that it begins the round, and the time to withdraw.</summary>
    public static string Of(Charge charge, Round round, bool opensRound)
    {
        var close = $"17:00 on {round.WithdrawBy.Iso()}";
        return opensRound
            ? $"{Of(charge)} This notice begins round {round.Number}. Each member in the round may withdraw from membership, " +
                $"and so have the benefit of its Loss Allocation Cap, by giving notice by {close}."
            : $"{Of(charge)} This notice continues round {round.Number}, " +
                $"whose time to withdraw {(round.WindowIsOpen(charge.IssuedAt) ? "ends" : "ended")} at {close}.";
    }
}
