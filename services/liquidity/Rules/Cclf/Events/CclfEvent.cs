namespace Backstop.Liquidity.Rules;

/// <summary>Securities that a member was to deliver for the defaulter, and the cash that FICC owes for them.</summary>
public sealed record DueDelivery(string Member, string Security, FinancedClass Class, Money Par, Money Amount);

/// <summary>A CCLF Event: paragraph (b)(i).</summary>
public sealed record CclfEvent(string Id, string Defaulter, decimal Rate)
{
    /// <summary>What is left of each delivery that is not yet financed in full.</summary>
    public IReadOnlyList<DueDelivery> Unfinanced { get; init; } = [];

    public IReadOnlyList<Repo> Repos { get; init; } = [];

    public Money Shortfall => Unfinanced.Sum(delivery => delivery.Amount);

    public Money Outstanding => Repos.Sum(repo => repo.Outstanding);

    /// <summary>Adds deliveries to those that wait to be financed.</summary>
    public Decision<CclfEvent> Add(IReadOnlyList<DueDelivery> deliveries, decimal rate)
    {
        if (rate is < 0 or > 100 || decimal.Round(rate, 6) != rate)
        {
            return new Refusal(
                "InvalidRate", $"The rate cannot be {rate}. Give percent a year from 0 to 100, with at most six decimal places.");
        }

        var total = Shortfall;
        foreach (var delivery in deliveries)
        {
            var invalid = Refusal.UnlessPositive(delivery.Par, "par of a delivery")
                ?? Refusal.UnlessPositive(delivery.Amount, "amount of a delivery");
            if (invalid is not null)
            {
                return invalid;
            }

            if (delivery.Member == Defaulter)
            {
                return new Refusal(
                    "DeliveryByDefaulter",
                    $"{Defaulter} is the defaulter. Name the members that were to deliver for it.",
                    CclfCitations.Event);
            }

            total += delivery.Amount;
            if (total > Money.Limit)
            {
                return new Refusal(
                    "AmountTooLarge", $"The deliveries come to over {Money.Limit.Display()}. Check the units: amounts are dollars.");
            }
        }

        return deliveries.GroupBy(each => each.Security)
            .FirstOrDefault(same => same.DistinctBy(each => each.Class).Count() > 1) is { } mixed
            ? new Refusal("ConflictingClass", $"{mixed.Key} is given in two classes. Give one.")
            : this with { Rate = rate, Unfinanced = [.. Unfinanced, .. deliveries] };
    }

    public Money UnsoldPar(string security) =>
        Repos.Where(repo => repo.Security == security && repo.UncalledPrice.IsPositive).Sum(repo => repo.UncalledPar)
        + Unfinanced.Where(each => each.Security == security).Sum(each => each.Par);

    public CclfEvent With(Repo repo) => this with { Repos = [.. Repos.Select(each => each.Id == repo.Id ? repo : each)] };

    /// <summary>
    /// Paragraph (b)(i)(G) and (H): each Liquidating Trade, in its turn, ends repos in its security. We share it among them by par, so
    /// that no buyer is favoured. Beyond them it takes deliveries that were never financed.
    /// </summary>
    /// <returns>The event, and the repos that have a new repurchase.</returns>
    public Decision<(CclfEvent Event, List<Repo> Called)> Liquidate(
        string security, Money par, DateOnly settlesOn, DateOnly today, Rulebook rulebook)
    {
        if ((Refusal.UnlessPositive(par, "par") ?? Repo.UnlessRepurchaseDate(settlesOn, today, rulebook)) is { } invalid)
        {
            return invalid;
        }

        var repos = Repos.Where(repo => repo.Security == security && repo.UncalledPrice.IsPositive).ToList();
        var financed = repos.Sum(repo => repo.UncalledPar);
        var unsold = UnsoldPar(security);
        if (par > unsold)
        {
            return new Refusal(
                "MoreThanFinanced",
                $"The event {Id} has {unsold.Display()} of par left to sell in {security}. Check the security and the par.",
                CclfCitations.Event);
        }

        var shares = Split.ProRata(Money.Min(par, financed), repos.Select(repo => new Stake(repo.Id, repo.UncalledPar)));
        var called = repos.Where(repo => shares[repo.Id].IsPositive || repo.UncalledPar.IsZero)
            .Select(repo => repo.Call(shares[repo.Id], settlesOn)).ToList();

        var beyond = (par - financed).AtLeastZero();
        var unfinanced = new List<DueDelivery>();
        foreach (var delivery in Unfinanced)
        {
            var sold = delivery.Security == security ? Money.Min(beyond, delivery.Par) : Money.Zero;
            var amount = delivery.Amount - Portion.Of(delivery.Amount, sold, delivery.Par);
            beyond -= sold;
            unfinanced.Add(delivery with { Par = delivery.Par - sold, Amount = amount });
        }

        var left = this with { Unfinanced = unfinanced.FindAll(delivery => delivery.Amount.IsPositive) };
        return (called.Aggregate(left, (cclfEvent, repo) => cclfEvent.With(repo)), called);
    }
}
