namespace Backstop.ClearingFund.Rules;

/// <summary>An Eligible Clearing Fund Security, with its latest price per 100 of par if it has ever had one.</summary>
public sealed record EligibleSecurity(
    string Id, CollateralClass Class, string Issuer, DateOnly Maturity, decimal? Price = null, DateOnly? PricedOn = null);

/// <summary>The haircut on a class from so many years to maturity. A class's bands of one date replace its earlier ones.</summary>
public sealed record HaircutBand(CollateralClass Class, DateOnly From, decimal FromYears, decimal Percent);

/// <summary>The most of a class, or of one issuer in it, that counts, in percent of the RFD. No percent means no limit.</summary>
public sealed record ConcentrationLimit(CollateralClass Class, string? Issuer, DateOnly From, decimal? Percent);

/// <summary>A class, or one issuer in it, that the Corporation does not take.</summary>
public sealed record RefusedCollateral(CollateralClass Class, string? Issuer);

/// <summary>A pledged security at its price, less its haircut.</summary>
public sealed record ValuedPledge(EligibleSecurity Security, Money Par, decimal Price, decimal Haircut)
{
    public Money MarketValue => Par.Percent(Price);

    public Money Value => Par.Percent(Price * (100 - Haircut) / 100);

    public string Sum => $"{Security.Id}: par {Par.Display()} at {Price}, less {Haircut} percent";
}

/// <summary>The prices, haircuts and limits of one day in one Division (Rule 4, Section 3b).</summary>
public sealed record CollateralSchedule(Division Division, DateOnly Day, Rulebook Rulebook)
{
    public IReadOnlyDictionary<string, EligibleSecurity> Securities { get; init; } = new Dictionary<string, EligibleSecurity>();

    public IReadOnlyList<HaircutBand> Haircuts { get; init; } = [];

    public IReadOnlyList<ConcentrationLimit> Limits { get; init; } = [];

    public IReadOnlyList<RefusedCollateral> Refused { get; init; } = [];

    /// <summary>Each member's name, which may stand for it as an issuer.</summary>
    public IReadOnlyDictionary<string, string?> Names { get; init; } = new Dictionary<string, string?>();

    public static bool SameIssuer(string? a, string? b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    public T InForce<T>(Parameter<T> parameter) => Rulebook.Value(parameter, Day);

    /// <summary>The Corporation may refuse a type. Nothing is taken that cannot be valued, so no holding is ever read as zero.</summary>
    public Refusal? UnlessEligible(string id) => Securities.GetValueOrDefault(id) switch
    {
        null => new("UnknownSecurity", $"{id} is not in the collateral table. Check the id, or import it first."),
        var security when IsRefused(security) => new(
            "SecurityRefused",
            $"{Division} does not take {security.Class} securities of {security.Issuer}. Pledge another.",
            Citations.PledgedSecurities),
        var security when security.Maturity <= Day => new("SecurityMatured", $"{id} matured on {security.Maturity.Iso()}. Pledge another."),
        { Price: null } => new("NoPrice", $"{id} has no price as of {Day.Iso()}. Import one in the collateral table first."),
        var security when Bands(security.Class) is [] =>
            new("NoHaircut", $"No haircut is in force for {security.Class} securities. Import the haircuts table first."),
        _ => null,
    };

    /// <summary>By class, Treasuries first, and then by id.</summary>
    public IReadOnlyList<ValuedPledge> Value(Assets assets, string member) =>
    [
        .. assets.Securities.Select(held => Value(held.Key, held.Value, member))
            .OrderBy(pledge => pledge.Security.Class).ThenBy(pledge => pledge.Security.Id, StringComparer.Ordinal),
    ];

    public ValuedPledge Value(string id, Money par, string member)
    {
        var security = Securities[id];
        var bands = Bands(security.Class);

        // Five years to the day is in the band from five years. Below the shortest band, that band's haircut applies.
        var haircut =
            (bands.FindLast(band => security.Maturity >= Day.AddMonths((int)decimal.Round(band.FromYears * 12))) ?? bands[0]).Percent;

        // Paragraph (c): a member's own mortgage-backed securities bear a premium.
        var isOwn = SameIssuer(security.Issuer, member) || SameIssuer(security.Issuer, Names.GetValueOrDefault(member));
        if (security.Class == CollateralClass.MortgageBacked && isOwn)
        {
            haircut = Math.Min(100, haircut + InForce(Parameters.FundSelfIssuedPremium));
        }

        return new(security, par, security.Price ?? throw new InvalidOperationException($"{id} has no price."), haircut);
    }

    /// <summary>The last Business Day's closing price is current. An older one is reported, and still used.</summary>
    public bool IsStale(EligibleSecurity security) =>
        security.PricedOn < Rulebook.CalendarOf(Division).DaysBefore(Day, InForce(Parameters.FundStalePriceDays))[0];

    /// <summary>The limit in force, in percent of the RFD, on a class or on one issuer in it.</summary>
    public decimal? LimitOn(CollateralClass type, string? issuer) => Limits
        .Where(limit => limit.Class == type && SameIssuer(limit.Issuer, issuer) && limit.From <= Day)
        .MaxBy(limit => limit.From)?.Percent;

    /// <summary>The class's schedule in force, shortest band first.</summary>
    public List<HaircutBand> Bands(CollateralClass type)
    {
        var begun = Haircuts.Where(band => band.Class == type && band.From <= Day).ToList();
        var latest = begun.MaxBy(band => band.From)?.From;
        return [.. begun.Where(band => band.From == latest).OrderBy(band => band.FromYears)];
    }

    private bool IsRefused(EligibleSecurity security) =>
        Refused.Any(type => type.Class == security.Class && (type.Issuer is null || SameIssuer(type.Issuer, security.Issuer)));
}
