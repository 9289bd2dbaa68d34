using Backstop.ClearingFund.Rules;
using CsCheck;
using static Backstop.Tests.Unit.ClearingFund.Funds;

namespace Backstop.Tests.Unit.ClearingFund;

/// <summary>Random sequences of commands, through the same rules as the service, against a ledger that the test keeps.</summary>
public sealed class FundPropertyTests
{
    private static readonly string[] Ids = ["T", "AGENCY", "POOL", "OWN"];

    private static readonly Gen<List<Order>> Sequences = Gen.Select(
        Gen.Enum<Act>(), Gen.Int[0, Ids.Length - 1], Gen.Int[0, Ids.Length - 1], Gen.Long[1, 600_000_000], Gen.Long[1, 600_000_000],
        (act, security, other, cents, otherCents) => new Order(act, Ids[security], Ids[other], new(cents), new(otherCents))).List[20, 60];

    private enum Act
    {
        DepositCash,
        Pledge,
        DepositLetter,
        TakeCash,
        TakeSecurity,
        TakeLetter,
        Substitute,
        Reprice,
        Require,
        Limit,
        Coupon,
        Apply,
    }

    [Fact]
    public void The_ledger_balances_and_matches_the_holdings_and_no_holding_goes_negative() => Seeded.Check(
        Sequences,
        orders => Run(orders, fund =>
        {
            var held = fund.Depositor.Assets.LinesIn("M").Where(line => !line.Amount.IsZero).GroupBy(line => (line.Account, line.Party));
            var posted = fund.Ledger.Where(each => !each.Value.IsZero && each.Key.Party != "claim");
            var assets = fund.Depositor.Assets;

            Assert.Equal(Money.Zero, fund.Ledger.Values.Sum());
            Assert.Equal(held.ToDictionary(lines => lines.Key, lines => lines.Sum(line => line.Amount)), posted.ToDictionary());
            Assert.False(assets.Cash.IsNegative);
            Assert.All(
                assets.Securities.Values.Concat(assets.Letters.Select(letter => letter.Amount)), amount => Assert.True(amount.IsPositive));
        }),
        count: 150);

    [Fact]
    public void No_return_or_substitution_leaves_a_member_short_in_amount_or_in_form()
    {
        var paid = 0;
        Seeded.Check(
            Sequences,
            orders => Run(orders, fund =>
            {
                if (fund.JustReturned)
                {
                    var (total, liquid) = fund.ValueAfresh();
                    var leastCash = Math.Max(100_000, Math.Min(5_000_000, Cents(fund.Rfd / 10)));

                    Assert.True(
                        total >= fund.Rfd && liquid >= Cents(fund.Rfd * 0.4m) && fund.Depositor.Assets.Cash.ToDecimal() >= leastCash);
                    paid++;
                }
            }),
            count: 300);
        Assert.InRange(paid, 500, int.MaxValue);
    }

    [Fact]
    public void The_most_that_a_statement_names_is_returned_and_a_cent_more_is_not() => Seeded.Check(
        Sequences,
        orders =>
        {
            var standing = Run(orders, _ => { }).Standing;
            void Holds(Money most, Func<Money, ReturnRequest> request)
            {
                Assert.Equal(most.IsZero, DepositExchange.Check(request(most), standing).IsRefused);
                Assert.True(DepositExchange.Check(request(most + new Money(1)), standing).IsRefused);
            }

            Holds(standing.MostCash, cash => new() { Cash = cash });
            foreach (var pledge in standing.Pledges)
            {
                Holds(standing.MostPar(pledge), par => new() { Securities = [new(pledge.Security.Id, par)] });
            }
        },
        count: 150);

    [Fact]
    public void Paying_a_call_in_cash_leaves_no_deficit_and_a_cent_less_does() => Seeded.Check(
        Sequences,
        orders => Run(orders, fund =>
        {
            var standing = fund.Standing;
            Deficit After(Money cash) => standing.With(standing.Depositor.Assets.Plus(Assets.OfCash(cash))).Deficit;

            Assert.True(After(standing.Deficit.ToPay).IsNone);
            Assert.True(standing.Deficit.IsNone || !After(standing.Deficit.ToPay - new Money(1)).IsNone);
        }),
        count: 50);

    private static decimal Cents(decimal dollars) => decimal.Round(dollars, 2, MidpointRounding.AwayFromZero);

    private static Fund Run(List<Order> orders, Action<Fund> afterEach)
    {
        var fund = new Fund();
        foreach (var order in orders)
        {
            fund.Take(order);
            afterEach(fund);
        }

        return fund;
    }

    private sealed record Order(Act Act, string Security, string Other, Money Amount, Money OtherAmount);

    private sealed class Fund
    {
        private CollateralSchedule schedule = Schedule;

        public Depositor Depositor { get; private set; } = Holding(0);

        public decimal Rfd { get; private set; } = 3_000_000;

        public Dictionary<(string Account, string Party), Money> Ledger { get; } = [];

        public bool JustReturned { get; private set; }

        public DepositStanding Standing => Depositor.Against(Rfd, schedule);

        /// <summary>In plain decimals, with none of the code under test but the choice of a haircut and a limit.</summary>
        public (decimal Total, decimal Liquid) ValueAfresh()
        {
            var byClass = Standing.Pledges.GroupBy(pledge => pledge.Security.Class).ToDictionary(
                same => same.Key,
                same => Math.Min(
                    same.Sum(each => Cents(each.Par.ToDecimal() * each.Price * (100 - each.Haircut) / 10_000)),
                    schedule.LimitOn(same.Key, null) is { } percent ? Cents(Rfd * percent / 100) : decimal.MaxValue));
            var cash = Depositor.Assets.Cash.ToDecimal();
            return (
                cash + byClass.Values.Sum() + Depositor.Assets.Letters.Sum(letter => letter.Amount.ToDecimal()),
                cash + byClass.GetValueOrDefault(CollateralClass.Treasury));
        }

        public void Take(Order order)
        {
            var (act, security, other, amount, otherAmount) = order;
            var par = Depositor.Assets.Securities.GetValueOrDefault(security);
            var somePar = Money.Min(amount, par + new Money(amount.Cents % 2));
            var income = FundIncome.OnSecurity(par, 2.125m, amount.Cents % 101);
            JustReturned = false;
            switch (act)
            {
                case Act.DepositCash or Act.Pledge:
                    Post(
                        Depositor.Move(
                            "In", "M", act == Act.Pledge ? Assets.OfSecurity(security, amount) : Assets.OfCash(amount), Assets.None));
                    break;
                case Act.DepositLetter:
                    Post(Depositor.Move("In", "M", Assets.OfLetter(new(security, "BANK", amount, Today)), Assets.None));
                    break;
                case Act.TakeCash or Act.TakeLetter:
                    Request(act == Act.TakeCash ? new() { Cash = amount.Times(1, 3) } : new() { Letters = [security] });
                    break;
                case Act.TakeSecurity or Act.Substitute:
                    Request(new()
                    {
                        Securities = [new(security, somePar)],
                        OfferedSecurities = act == Act.Substitute ? [new(other, otherAmount)] : [],
                    });
                    break;
                case Act.Reprice:
                    schedule = schedule.With(schedule.Securities[security] with { Price = 60 + (amount.Cents % 50_000 / 1000m) });
                    break;
                case Act.Require:
                    Rfd = (amount + otherAmount).ToDecimal();
                    break;
                case Act.Limit:
                    schedule = schedule with { Limits = [new(schedule.Securities[security].Class, null, Today, amount.Cents % 101)] };
                    break;
                case Act.Coupon:
                    Post(Depositor.Move("Income", "M", income.CreditFor(Depositor), Assets.OfSecurity(security, income.Principal)));
                    break;
                default:
                    Post(DepositApplication.Take(amount.Times(1, 2), Depositor.Assets, "M", schedule).From(Depositor, "claim"));
                    break;
            }
        }

        private void Request(ReturnRequest request)
        {
            if (DepositExchange.Check(request, Standing) is { IsRefused: false, Value: var exchange })
            {
                Post(Depositor.Move("Out", "M", exchange.ComesIn, exchange.GoesOut));
                JustReturned = true;
            }
        }

        private void Post((Depositor After, LedgerEntry Entry) change)
        {
            Depositor = change.After;
            foreach (var (account, party, amount) in change.Entry.Lines)
            {
                Ledger[(account, party)] = Ledger.GetValueOrDefault((account, party)) + amount;
            }
        }
    }
}
