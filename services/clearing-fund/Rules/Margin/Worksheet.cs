namespace Backstop.ClearingFund.Rules;

/// <summary>One account's workings, written down as each figure is found.</summary>
internal sealed class Worksheet(IReadOnlyList<MarginAdjustment> adjustments) : List<Working>
{
    public Money Show(string step, Money amount)
    {
        Add(Working.Of(step, amount));
        return amount;
    }

    /// <summary>Section 3, last paragraph: the Corporation may adjust any component. Only marks and cash can be negative.</summary>
    public Money Component(MarginComponent component, string name, Money amount)
    {
        foreach (var adjustment in adjustments.Where(adjustment => adjustment.Component == component))
        {
            Show($"{name}, before the Corporation's adjustment", amount);
            amount += Show($"Adjustment: {adjustment.Reason}", adjustment.Amount);
        }

        return Show(name, component is MarginComponent.MarkToMarket or MarginComponent.CashObligation ? amount : amount.AtLeastZero());
    }

    public Money Component(MarginComponent component, string name, MarginAddOn addOn)
    {
        AddRange(addOn.Workings);
        return Component(component, name, addOn.Amount);
    }
}
