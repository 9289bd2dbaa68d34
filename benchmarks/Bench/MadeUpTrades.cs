namespace Backstop.Bench;

/// <summary>GSD trades among 500 dealers in 5,000 securities. Their ids count up, as an upstream system's do.</summary>
internal sealed class MadeUpTrades
{
    public const int Dealers = 500;

    private readonly Random chance = new(1);
    private readonly DateOnly today = NewYork.DayOf(DateTimeOffset.UtcNow);

    public long Count { get; private set; }

    public Money Par { get; private set; }

    public static ImportMembers Members(int count, params Division[] divisions) => new()
    {
        Rows =
        [
            .. from division in divisions
               from number in Enumerable.Range(0, count)
               select new MemberRow
               {
                   Division = division,
                   Member = Dealer(number),
                   Kind = MemberKind.Dealer,
                   Tier = 1,
                   Joined = new(2020, 1, 2),
               },
        ],
    };

    public static string Dealer(int number) => $"D{number:0000}";

    public List<TradeSubmitted> Next(int count) => [.. Enumerable.Range(0, count).Select(_ => Next())];

    /// <summary>Puts trades of the same kind straight into membership's table, through its indexes, as if taken earlier.</summary>
    public async Task Store(Stack stack, int count)
    {
        const int AtOnce = 250_000;
        for (var left = count; left > 0; left -= AtOnce)
        {
            var rows = Math.Min(left, AtOnce);
            Par += await stack.Ask<Money>(
                """
                with stored as (
                    insert into trades (
                        id, division, buyer, seller, security, par, price, trade_date, settlement_date, submitted_at, caused_by, referred)
                    select 'T' || lpad(n::text, 10, '0'), 'GSD', 'D' || lpad((mixed % @Dealers)::text, 4, '0'),
                        'D' || lpad(((mixed + 1 + mixed / @Dealers % (@Dealers - 1)) % @Dealers)::text, 4, '0'),
                        '91282' || lpad((mixed % 5000)::text, 4, '0'), (1 + mixed % 200) * 250000, 99.5, current_date - 1, current_date,
                        now() - interval '1 day', @cause, false
                    from generate_series(@Count + 1, @Count + @rows) as n, abs(hashint8(n)::bigint) as mixed
                    returning par)
                select sum(par) from stored
                """,
                new { Count, rows, Dealers, cause = Guid.NewGuid() });
            Count += rows;
        }
    }

    private TradeSubmitted Next()
    {
        var (buyer, par) = (chance.Next(Dealers), Money.Dollars(chance.Next(1, 201) * 250_000));
        (Count, Par) = (Count + 1, Par + par);
        return new()
        {
            Trade = $"T{Count:0000000000}",
            Division = Division.GSD,
            Buyer = Dealer(buyer),
            Seller = Dealer((buyer + chance.Next(1, Dealers)) % Dealers),
            Security = $"91282{chance.Next(5_000):0000}",
            Par = par,
            Price = chance.Next(920_000, 1_060_000) / 10_000m,
            TradeDate = today,
            SettlementDate = today.AddDays(1),
        };
    }
}
