namespace Backstop.Wording;

public static partial class Sentences
{
    private static string? Margins(Notice notice) => notice switch
    {
        TradingDayIncomplete n =>
            $"MBSD: {n.Date.Iso()} had {n.Received:N0} of its {Count(n.Expected, "trade")} when counted. Margin waits for the rest.",
        TradingDayClosed n => $"MBSD: {n.Date.Iso()} is closed with {Count(n.Received, "trade")}, {n.Refused:N0} of them refused."
            + (n.Received > n.Expected ? $" The count that was sent was only {n.Expected:N0}." : ""),
        TradeUpdated n => $"MBSD: {n.Member}'s report " + (n.OpenPar.IsZero ? $"ends trade {n.Trade}."
            : $"leaves {n.OpenPar.Display()} of trade {n.Trade} open. It takes both sides to settle, cancel or DK it."),
        MarginCalculated n =>
            $"MBSD: {n.Account}'s {(n.Intraday ? "intraday " : "")}margin for {n.AsOf.Iso()} is {n.Required.Display()}."
            + string.Concat(n.Warnings.Select(warning => $" {warning}")),
        MarginNotCalculated n => $"MBSD: {n.Account} has no margin figure for {n.AsOf.Iso()}. {n.Detail}",
        MarginImpactCalculated n => $"MBSD: the added trades take {n.Account}'s margin from {n.Before.Display()} to {n.After.Display()}.",
        MarginRequirementSet n => $"MBSD: {n.Member}'s Required Fund Deposit is {n.Amount.Display()} from {n.From.Iso()}.",
        MarginAdjusted { Amount.IsZero: true } n => $"MBSD: {n.Account}'s {n.Component} is no longer adjusted: {n.Reason}",
        MarginAdjusted n => $"MBSD: {n.Account}'s {n.Component} is adjusted by {n.Amount.Display()}: {n.Reason}",
        MarginModelSet n => $"MBSD: margin runs now use the {n.Model} model.",
        OpenCommitmentReport n => $"MBSD: {n.Account}'s Open Commitment Report lists {Count(n.Lines.Count, "position")}.",
        UnmatchedMarginReport n => $"MBSD: {n.Account}'s Unmatched Margin Report lists {Count(n.Lines.Count, "trade")} to affirm or DK.",
        BacktestCompleted n => $"{n.Account}'s margin covered {n.WithCoverageComponent.Percent:0.00} percent of its losses.",
        _ => WhatIfs(notice),
    };
}
