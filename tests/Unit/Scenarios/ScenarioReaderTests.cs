using Backstop.Cli;
using Backstop.Cli.Scenarios;
using Backstop.Contracts;

namespace Backstop.Tests.Unit.Scenarios;

public sealed class ScenarioReaderTests : IDisposable
{
    private const string Step = "steps:\n  - at: 2026-03-02 10:00\n    ";
    private const string Deposit = "DepositCash: {division: GSD, member: A, amount: 5}";

    private readonly ScratchFolder folder = new();

    [Theory]
    [InlineData("", "s.yaml:1: this is not a scenario")]
    [InlineData("title: x\nsteps: [\n", "this is not valid YAML")]
    [InlineData(Step + "DepositCash: {division: GSD\nuntil: 2026-03-02", "this is not valid YAML")]
    [InlineData("title: x\ntitle: y", "s.yaml:2: this is not valid YAML. Duplicate key title")]
    [InlineData("title: x\nstep: []", "s.yaml:2: a scenario has no key step. Did you mean steps?")]
    [InlineData("steps: 5", "s.yaml:1: steps is a list")]
    [InlineData("steps:\n  - " + Deposit, "s.yaml:2: a step has a time and one command")]
    [InlineData("steps:\n  - at: tomorrow\n    " + Deposit, "s.yaml:2: \"tomorrow\" is not a time")]
    [InlineData("steps:\n  - at: 2026-03-08 02:30\n    " + Deposit, "s.yaml:2: New York's clocks skip")]
    [InlineData("steps:\n  - at: 1999-03-08 10:00\n    " + Deposit, "s.yaml:2: 1999-03-08 is outside the calendar")]
    [InlineData(Step + Deposit + "\n  - at: 2026-03-02 09:59\n    " + Deposit, "s.yaml:4: this step is earlier than the one before it")]
    [InlineData(Step + "CeaseToActt: {}", "s.yaml:3: there is no command named CeaseToActt. Did you mean CeaseToAct?")]
    [InlineData(Step + "Refused: {}", "s.yaml:3: there is no command named Refused")]
    [InlineData(Step + "DepositCash: {division: GSD, member: A}", "s.yaml:3: DepositCash: The field amount is missing")]
    [InlineData(Step + "DepositCash: {division: GSD, member: A, amount: 1,000}", "s.yaml:3: DepositCash: 000: There is no such field")]
    [InlineData(Step + "DepositCash: {division: GDS, member: A, amount: 5}", "division: \"GDS\" is not one of GSD, MBSD, NSCC")]
    [InlineData(Step + "AcceptTermination: {division: GSD, member: A, terminationDate: 2026-02-30}", "\"2026-02-30\" is not a date")]
    [
        InlineData(
            Step + "DetermineLoss:\n      event: e\n      losses:\n        - division: GSD\n          amount: 5m",
            "s.yaml:7: DetermineLoss: losses[0].amount"),
    ]
    [InlineData(Step + "CeaseToAct: {event: e, member: A, divisions: GSD}", "\"GSD\" is not a list")]
    [InlineData(Step + Deposit + "\nuntil: 2026-03-01", "s.yaml:4: until is before the last step")]
    [InlineData(Step + Deposit + "\nexpect:\n  - EventPeriodOpened: {lastday: soon}", "s.yaml:5: EventPeriodOpened: lastday")]
    [InlineData("tables: {member: m.csv}\nsteps: []", "s.yaml:1: there is no table named member. Did you mean members?")]
    [InlineData("tables: {members: gone.csv}\nsteps: []", "gone.csv, is not there")]
    [InlineData("tables: {members: bad.csv}\nsteps: []", "bad.csv:2: column tier")]
    [InlineData("tables: {members: m.csv, required-deposits: r.csv}\nsteps: []", "r.csv:3: Z is not a GSD member")]
    public async Task A_bad_scenario_is_rejected_before_anything_starts_with_file_line_and_cause(string text, string problem)
    {
        folder.Write("m.csv", "division,member,kind,tier,joined\nGSD,A,Dealer,1,2020-01-02\n");
        folder.Write("bad.csv", "division,member,kind,tier,joined\nGSD,A,Dealer,7,2020-01-02\n");
        folder.Write("r.csv", "division,member,date,amount\nGSD,A,2020-01-02,5\nGSD,Z,2020-01-02,5\n");
        using StringWriter output = new(), error = new();

        var code = await Tool.RunAsync(["drill", folder.Write("s.yaml", text)], output, error, TestContext.Current.CancellationToken);

        Assert.Contains(problem, error.ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain("Starting", error.ToString(), StringComparison.Ordinal);
        Assert.Equal((ExitCode.BadInput, ""), (code, output.ToString()));
    }

    [Fact]
    public void Ids_keep_their_zeros_amounts_their_digits_and_times_are_New_Yorks()
    {
        var text = "steps:\n  - at: 2026-07-01 10:00\n    DepositCash: {division: gsd, member: 007, amount: 9007199254740.99}";

        var step = ScenarioReader.Read(folder.Write("s.yaml", text)).Steps.Single();

        Assert.Equal(
            new DepositCash { Division = Division.GSD, Member = "007", Amount = new(900719925474099) },
            step.Message.Read(typeof(DepositCash)));
        Assert.Equal(new DateTimeOffset(2026, 7, 1, 14, 0, 0, TimeSpan.Zero), step.At);
    }

    [Theory]
    [InlineData("{member: 007, amount: 5}", 0)]
    [InlineData("{member: 7}", 1)]
    [InlineData("{sequence: 1}", 1)]
    [InlineData("{amount: 5.01}", 1)]
    [InlineData("{amount: 5.00}\n  - CashDeposited: {division: GSD}", 1)]
    public void Each_expectation_needs_a_notice_of_its_own_that_says_the_same(string fields, int unmet)
    {
        var scenario = ScenarioReader.Read(folder.Write("s.yaml", $"steps: []\nexpect:\n  - CashDeposited: {fields}"));
        var notice = new CashDeposited
        {
            Division = Division.GSD,
            Member = "007",
            Amount = Money.Dollars(5),
            Balance = Money.Zero,
            Rule = "",
        };

        Assert.Equal(unmet, Expectations.Unmet(scenario.Expectations, [notice]).Count());
    }

    [Fact]
    public void An_expectation_leaves_a_notice_to_another_that_has_no_other()
    {
        var scenario = ScenarioReader.Read(
            folder.Write("s.yaml", "steps: []\nexpect:\n  - CashDeposited: {division: GSD}\n  - CashDeposited: {member: B}"));
        var notice = new CashDeposited { Division = Division.GSD, Member = "B", Amount = Money.Zero, Balance = Money.Zero, Rule = "" };

        Assert.Empty(Expectations.Unmet(scenario.Expectations, [notice, notice with { Member = "C" }]));
    }

    [Theory]
    [InlineData("drill")]
    [InlineData("nonsense")]
    [InlineData("send", "DepositCash", "division: GSD")]
    [InlineData("import", "nothing", "x.csv")]
    public async Task Bad_usage_exits_2_and_prints_nothing_on_standard_output(params string[] arguments)
    {
        using StringWriter output = new(), error = new();

        var code = await Tool.RunAsync(arguments, output, error, TestContext.Current.CancellationToken);

        Assert.Equal((ExitCode.BadInput, ""), (code, output.ToString()));
        Assert.NotEmpty(error.ToString());
    }

    public void Dispose() => folder.Dispose();
}
