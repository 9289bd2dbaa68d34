using System.Globalization;
using Backstop.Kernel;

namespace Backstop.Tests.Support;

/// <summary>A seed's worth of every kind of table, as CSV, for one set of members.</summary>
public sealed class MadeUpTables
{
    private static readonly string[] Securities = ["S1", "S2", "S3", "UNPRICED"];

    private readonly int seed;

    public MadeUpTables(int seed)
    {
        this.seed = seed;
        Members = [.. Enumerable.Range(0, new Random(seed).Next(3, 9)).Select(number => $"M{number}")];
    }

    public static DateOnly AsOf { get; } = new(2026, 6, 12);

    public IReadOnlyList<string> Members { get; }

    /// <summary>Up to so many dollars, with cents.</summary>
    public static string Amount(Random random, long most) =>
        (random.NextInt64(1, most * 100) / 100m).ToString("0.00", CultureInfo.InvariantCulture);

    /// <summary>A random walk about 4 percent, laid out as FRED's download.</summary>
    public string Yields(DateOnly first, DateOnly last)
    {
        var (random, level) = (new Random(seed), 4.0);
        return Csv(
            "observation_date,DGS2,DGS5,DGS10,DGS30",
            Days(first, last).Select(day =>
            {
                level += ((4 - level) / 100) + ((random.NextDouble() - 0.5) / 8);
                return $"{day},{level - 0.4:0.00},{level - 0.2:0.00},{level:0.00},{level + 0.3:0.00}";
            }));
    }

    public string Of(string table)
    {
        var random = new Random(seed + table.Sum(letter => letter));
        string Dollars(long most) => Amount(random, most);
        string Figure(int least, int most) => (random.Next(least * 100, most * 100) / 100m).ToString(CultureInfo.InvariantCulture);
        var lately = Days(AsOf.AddDays(-20), AsOf);

        return table switch
        {
            "members" => Csv(
                "division,member,kind,tier,joined,name,family",
                from division in Enum.GetValues<Division>()
                from member in Members.Index()
                let kind = member.Index == 2 && seed % 2 == 0 ? "InterDealerBroker" : "Dealer"
                select $"{division},{member.Item},{kind},1,2020-01-02,Firm {member.Item},{(member.Index < seed % 4 ? "FAMILY" : "")}"),
            "required-deposits" => Csv(
                "division,member,date,amount",
                from division in (string[])["GSD", "MBSD"]
                from member in Members
                from day in (string[])["2020-01-02", "2026-05-01"]
                select $"{division},{member},{day},{Dollars(900_000_000)}"),
            "liquidity-needs" => Csv(
                "date,member,receive,deliver,funds_only",
                from day in lately
                from member in Members
                select $"{day},{member},{Dollars(40_000_000_000)},{Dollars(9_000_000_000)},-{Dollars(90_000_000)}"),
            "federal-funds" => Csv("observation_date,DFF", lately.Select(day => $"{day},{Figure(1, 6)}")),
            "nscc-needs" => Csv(
                "date,member,need",
                from day in Days(new(2025, 6, 16), new(2025, 6, 27)).Concat(lately)
                from member in Members
                select $"{day},{member},{Dollars(9_000_000_000)}"),
            "nscc-resources" => Csv(
                "date,required_deposits,regular_prefund,special_prefund,other_resources",
                [$"2020-01-02,{Dollars(4_000_000_000)},{Dollars(9_000_000)},{Dollars(9_000_000)},{Dollars(900_000_000)}"]),
            "commitments" => Csv("lender,amount,party", [$"BANK,{Dollars(900_000_000)},", $"TRUST,{Dollars(900_000_000)},{Members[^1]}"]),
            "haircuts" => Csv("class,from_years,percent", [$"Treasury,0,{Figure(1, 3)}", $"Treasury,5,{Figure(3, 9)}"]),
            "concentration-limits" => Csv("class,percent,issuer", [$"Agency,{Figure(5, 50)},FHLB", "MortgageBacked,none,"]),
            "collateral" => Csv(
                "security,class,issuer,maturity,price", Securities.Select(id => $"{id},Treasury,UST,2034-02-15,{Figure(90, 110)}")),
            "accounts" => Csv(
                "account,member,kind,cash_obligation,special_charge",
                Members.Select(id => $"{id},{id},Dealer,{(random.Next(2) == 0 ? "-" : "")}{Dollars(400_000)},{Dollars(90_000)}")
                    .Append("BROKER,BROKER,Broker,,")),
            "securities" => Csv(
                "security,price,convexity,krd_2y,krd_10y",
                from id in Securities
                select $"{id},{(id == "UNPRICED" ? "" : Figure(95, 105))},-{Figure(50, 200)},{Figure(0, 2)},{Figure(1, 5)}"),
            "yields" => Yields(AsOf.AddDays(-600), AsOf),
            "price-indexes" => Csv("index,date,level", lately.Select(day => $"MBS,{day},{Figure(90, 110)}")),
            "trades" => Trades("T", random.Next(5, 25)),
            _ => throw new ArgumentException($"There is no way to make up a {table} table. Add one here.", nameof(table)),
        };
    }

    /// <summary>With every third seed, the first trade is in a security that has no price.</summary>
    public string Trades(string prefix, int count)
    {
        var random = new Random(seed + count);
        return Csv(
            "trade,buyer,seller,security,par,price,broker,buyer_status",
            from number in Enumerable.Range(0, count)
            let buyer = random.Next(Members.Count)
            let seller = (buyer + random.Next(1, Members.Count)) % Members.Count
            let security = number == 0 && seed % 3 == 0 ? "UNPRICED" : Securities[random.Next(3)]
            select $"{prefix}{number},{Members[buyer]},{Members[seller]},{security},{Amount(random, 90_000_000)},{random.Next(95, 105)}.25,"
                + (random.Next(4) == 0 ? "BROKER,uncompared" : ","));
    }

    private static string Csv(string header, IEnumerable<string> rows) => string.Join('\n', rows.Prepend(header)) + '\n';

    private static IEnumerable<string> Days(DateOnly first, DateOnly last) => Enumerable.Range(0, last.DayNumber - first.DayNumber + 1)
        .Select(first.AddDays).Where(Rulebook.AsFiled.Ficc.IsBusinessDay).Select(day => day.Iso());
}
