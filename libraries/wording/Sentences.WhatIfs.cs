namespace Backstop.Wording;

public static partial class Sentences
{
    private static string? WhatIfs(Notice notice) => notice switch
    {
        ThresholdFound n => $"{n.Division}: a loss of {n.Loss.Display()} from {n.Event} is the smallest that would reach round {n.Round}.",
        BillEstimated n =>
            $"{n.Division}: at a loss of {n.Loss.Display()}, {n.Member} would pay {n.Staying.Display()} if it stayed, or " +
            $"{n.Withdrawing.Display()} if it withdrew{(n.ToReapply is { } cost ? $", and then {cost.Display()} to re-apply" : "")}.",
        RulesCompared n =>
            $"{n.Division}: {n.Party} would bear {n.Now.Display()}, against {n.Before2018.Display()} under the rule before 2018.",
        _ => null,
    };
}
