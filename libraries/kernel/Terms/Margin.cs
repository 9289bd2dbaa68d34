using System.Globalization;
using System.Text.Json.Serialization;

namespace Backstop.Kernel;

[JsonConverter(typeof(NameJsonConverter<TradeType>))]
public enum TradeType
{
    /// <summary>A purchase and sale of the security itself.</summary>
    Outright,
    Call,
    Put,
}

/// <summary>Where one dealer's side of a trade stands.</summary>
[JsonConverter(typeof(NameJsonConverter<ComparisonStatus>))]
public enum ComparisonStatus
{
    Compared,

    /// <summary>The broker named the dealer, which has neither affirmed nor denied the trade.</summary>
    Uncompared,

    /// <summary>The dealer has said that it does not know the trade.</summary>
    Dk,
}

[JsonConverter(typeof(NameJsonConverter<MarginAccountKind>))]
public enum MarginAccountKind
{
    Dealer,
    Broker,
}

[JsonConverter(typeof(NameJsonConverter<VarModel>))]
public enum VarModel
{
    /// <summary>The curve's moves as they happened.</summary>
    Historical,

    /// <summary>The greater of that VaR and one whose moves are rescaled to today's volatility.</summary>
    Scaled,
}

/// <summary>The parts of a Total Required Fund Deposit, any of which the Corporation may adjust.</summary>
[JsonConverter(typeof(NameJsonConverter<MarginComponent>))]
public enum MarginComponent
{
    ValueAtRisk,
    MarkToMarket,
    CashObligation,
    MinimumCharge,
    CoverageComponent,
    SpecialCharge,
    Differential,
}

/// <summary>A yield or a key-rate duration at one point of the curve.</summary>
public readonly record struct TenorFigure
{
    public static string WhyStray => "is too far below the day's other yields. Give it in percent, or leave it empty if it is not known.";

    /// <summary>The maturity: 120 is ten years.</summary>
    public required decimal Months { get; init; }

    public required decimal Value { get; init; }

    /// <summary>Such as <c>6m</c> or <c>10y</c>.</summary>
    public static string NameOf(decimal months) => months % 12 == 0
        ? string.Create(CultureInfo.InvariantCulture, $"{months / 12:0}y")
        : string.Create(CultureInfo.InvariantCulture, $"{months:0.##}m");

    /// <summary>
    /// A yield of seven years or more that is under 0.2 percent beside one of 2 or more: a fraction, or a zero for a gap.
    /// None has been under 0.36. A curve that is low throughout is let by, since one day it may be true.
    /// </summary>
    public static TenorFigure? StrayYieldIn(IReadOnlyList<TenorFigure> percents)
    {
        var (stray, highest) = ((TenorFigure?)null, 0m);
        for (var place = 0; place < percents.Count; place++)
        {
            var point = percents[place];
            highest = Math.Max(highest, point.Value);
            stray ??= point.Months >= 84 && Math.Abs(point.Value) < 0.2m ? point : null;
        }

        return highest >= 2 ? stray : null;
    }

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{NameOf(Months)}={Value}");
}
