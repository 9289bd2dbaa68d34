using System.Text.Json;
using Backstop.Cli;
using Backstop.Contracts;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.LossAllocation;

public sealed class WhatIfTests
{
    private static readonly string[] TwoDefaults =
        ["--default", "A:GSD=1200000000,MBSD=650000000", "--default", "B@2026-03-11:GSD=1700000000,MBSD=850000000"];

    [Fact]
    public async Task Both_halves_of_the_filings_example_are_reproduced()
    {
        var compared = (await Run([.. TwoDefaults, "--retained-earnings", "176000000"])).OfType<RulesCompared>().ToList();

        var parts = compared.GroupBy(each => each.Party == Parties.Corporation ? "FICC" : $"{each.Division}").Select(part =>
            $"{part.Key} {part.Sum(each => each.Before2018).ToDecimal() / 1e6m:0} {part.Sum(each => each.Now).ToDecimal() / 1e6m:0}");
        Assert.Equal(["FICC 77 49", "GSD 356 368", "MBSD 267 283"], parts);
    }

    [Fact]
    public async Task Before_2018_each_member_first_paid_up_to_50000_equally_and_the_rest_went_by_average_RFD()
    {
        async Task<IEnumerable<string>> Shares(long beyondDeposit) =>
            (await Run("--default", $"A:GSD={1_000_000_000 + beyondDeposit}", "--retained-earnings", "0")).OfType<RulesCompared>()
                .Skip(1).Select(each => each.Before2018.Plain());

        Assert.Equal(["50000", "50000", "50000", "50000"], await Shares(200_000));
        Assert.Equal(["50015", "50040", "50025", "50010"], await Shares(200_090));
    }

    [Fact]
    public async Task The_thresholds_are_a_cent_past_the_deposit_and_contribution_and_past_each_round_cap()
    {
        var thresholds = (await Run("--default", "A:GSD=5", "--withdraw", "C")).OfType<ThresholdFound>();

        // Deposit 1,000 and contribution 49; round 1 takes 9,000, and later rounds, without C, 5,000. All in millions.
        Assert.Equal(
            ["1: 1049000000.01", "2: 10049000000.01", "3: 15049000000.01", "4: 20049000000.01"],
            thresholds.Select(each => $"{each.Round}: {each.Loss}"));
    }

    [Fact]
    public async Task A_members_bill_stops_at_its_cap_if_it_withdraws_and_re_applying_costs_the_rest_with_interest()
    {
        var bills =
            (await Run("--default", "A:GSD=14549000000", "--member", "X", "--federal-funds-rate", "2.6")).OfType<BillEstimated>().ToList();

        // Round 2 has 4,500 million, of which X's ninth is 500. A year of 365 days at 3.6 percent adds 3.65 percent.
        var supposed = bills.Single(bill => bill.Loss == Money.Dollars(14_549_000_000));
        Assert.Equal(
            ("1500000000", "1000000000", "518250000"),
            (supposed.Staying.Plain(), supposed.Withdrawing.Plain(), supposed.ToReapply?.Plain()));
        Assert.Equal(bills.Select(bill => bill.Staying).Order(), bills.Select(bill => bill.Staying));
        Assert.Equal(
            (Money.Zero, Money.Dollars(1_000_000_000)), (bills.Min(bill => bill.Withdrawing), bills.Max(bill => bill.Withdrawing)));
    }

    [Theory]
    [InlineData("--default A", "is not MEMBER[@DATE]")]
    [InlineData("--default A:GSD=1,000", "is not MEMBER[@DATE]")]
    [InlineData("--default A:GSD=-5", "cannot be negative")]
    [InlineData("--default Z:GSD=5", "Z is not a member of GSD")]
    [InlineData("--default A:NSCC=5", "only in GSD and MBSD")]
    [InlineData("--default A:GSD=5 --default B@2026-03-16:GSD=5", "after the Event Period ends on 2026-03-13")]
    [InlineData("--default A@1999-01-04:GSD=5", "outside the calendar")]
    [InlineData("--default A@2020-01-02:GSD=5 --member Z", "Z is not a Tier One member")]
    public async Task A_supposition_that_cannot_be_is_refused_with_its_cause(string arguments, string cause)
    {
        var (code, _, error) = await Invoke(arguments.Split(' '));

        Assert.Equal(ExitCode.BadInput, code);
        Assert.Contains(cause, error, StringComparison.Ordinal);
    }

    private static async Task<(int Code, string Output, string Error)> Invoke(string[] arguments)
    {
        using StringWriter output = new(), error = new();
        string[] all =
        [
            "what-if", "--json", "--as-of", "2026-03-02", "--capital-requirement", "98000000",
            "--members", Checkout.Path("examples", "filing", "members.csv"),
            "--required-deposits", Checkout.Path("examples", "filing", "required-deposits.csv"),
            .. arguments,
        ];
        return (await Tool.RunAsync(all, output, error, TestContext.Current.CancellationToken), output.ToString(), error.ToString());
    }

    private static async Task<List<Notice>> Run(params string[] arguments)
    {
        var (code, output, error) = await Invoke(arguments);
        Assert.True(code == ExitCode.Ran, error);
        return
        [
            .. output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))
                .Select(notice => (Notice)notice.Deserialize(Wire.Types[notice.GetProperty("type").GetString()!], Wire.Json)!),
        ];
    }
}
