namespace Backstop.Tests.Integration.ClearingFund;

/// <summary>Shorthand for the Clearing Fund's tests. A time such as <c>03-02 10:00</c> is in 2026.</summary>
public abstract class FundTest(TestServers servers) : SharedBookTest(servers)
{
    /// <summary>Sends a command with <c>division: GSD</c> and these fields.</summary>
    protected Task<IReadOnlyList<Notice>> Gsd(string at, string command, string fields) =>
        Send($"2026-{at}", $"{command}: {{division: GSD, {fields}}}");

    protected Task<IReadOnlyList<Notice>> Decide(string at, int decision, bool approve = true) =>
        Send($"2026-{at}", new DecideFundMatter { Decision = decision, Approve = approve, By = "risk-desk" });

    /// <summary>GSD cash deposits, written <c>A=100 B=200</c>, on the first day.</summary>
    protected async Task Deposits(string deposits)
    {
        foreach (var deposit in deposits.Split(' ').Select(each => each.Split('=')))
        {
            (await Send(Start, $"DepositCash: {{division: GSD, member: {deposit[0]}, amount: {deposit[1]}}}")).One<CashDeposited>();
        }
    }

    /// <summary>Lists the Treasury T, with a haircut of 2 percent.</summary>
    protected async Task<IReadOnlyList<Notice>> PriceT(string at, string price = "100")
    {
        await Send($"2026-{at}", "ImportHaircuts: {rows: [{class: Treasury, fromYears: 0, percent: 2}]}");
        return await Send(
            $"2026-{at}", $"ImportCollateral: " +
            $"{{rows: [{{security: T, class: Treasury, issuer: UST, maturity: 2034-02-15, price: {price}}}]}}");
    }

    protected async Task<FundStatement> Statement(string at, string member) =>
        (await Gsd(at, "RequestFundStatement", $"member: {member}")).One<FundStatement>();
}
