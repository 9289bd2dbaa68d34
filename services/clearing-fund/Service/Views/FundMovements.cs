using Backstop.Contracts.Views;

namespace Backstop.ClearingFund.Service;

/// <summary>The fund's part of a member's statement: every line of the ledger in its name, in words.</summary>
internal static class FundMovements
{
    public static async Task<MemberMovements?> Of(UnitOfWork work, string member)
    {
        var calls = (await work.Db.Told<DepositCalled>(member)).ToLookup(call => (call.Division, $"{member}/{call.Call}"));
        var lines = await work.Db.Postings(
            member, CallAccounts.Called, FundAccounts.Debts, FundAccounts.CashDeposit, FundAccounts.WithheldIncome);

        // One member's id can end with another's, so only its own notices say which holdings are its own.
        var assets = (await work.Db.Told<SecurityPledged>(member)).Select(notice => notice.Security)
            .Union((await work.Db.Told<LetterOfCreditDeposited>(member)).Select(notice => notice.Letter))
            .ToDictionary(asset => FundAccounts.Holding(member, asset));
        var holdings = await work.Db.Postings([.. assets.Keys], FundAccounts.PledgedPar, FundAccounts.LetterDeposit);
        var movements = lines.Concat(holdings).OrderBy(line => line.Entry).Select(line => line.Account switch
        {
            CallAccounts.Called => Call(line, calls[(line.Division, line.Subject)].FirstOrDefault()),
            FundAccounts.Debts => Debt(line),
            FundAccounts.CashDeposit => Asset(line, StatementAccount.Cash, "Cash"),
            FundAccounts.WithheldIncome => Asset(line, StatementAccount.WithheldIncome, "Withheld income"),
            FundAccounts.PledgedPar => Asset(line, StatementAccount.SecuritiesAtPar, $"Par of {assets[line.Party]}"),
            _ => Asset(line, StatementAccount.LettersOfCredit, $"Letter of credit {assets[line.Party]}"),
        });
        return await work.Movements(member, movements) is { } part ? part with { Uncalled = await FundDiary.Uncalled(work, member) } : null;
    }

    private static Movement Call(Posting line, DepositCalled? call)
    {
        var name = call is null ? "Clearing Fund call" : $"Clearing Fund call {call.Call} ({call.Kind})";
        var (kind, what) = line.Kind switch
        {
            CallAccounts.Made => (MovementKind.Call, call is null ? name : $"{name}, due {NewYork.Display(call.DueAt)}"),
            CallAccounts.Met => (MovementKind.Payment, $"Deposited against {name}"),
            _ => (MovementKind.Cancellation, $"No longer required on {name}"),
        };
        return line.Owed(StatementAccount.FundCalls, kind, what, call?.Id);
    }

    private static Movement Debt(Posting line)
    {
        var (kind, what) = line.Amount.IsPositive ? (MovementKind.Charge, "Owed to the fund")
            : line.Kind == nameof(FundDebtPaid) ? (MovementKind.Payment, "Paid to the fund")
            : (MovementKind.Transfer, "Unpaid, and declared a loss,");
        return line.Owed(StatementAccount.FundDebts, kind, $"{what} on the claim {line.Subject}");
    }

    private static Movement Asset(Posting line, StatementAccount account, string asset)
    {
        var comesIn = !line.Amount.IsPositive;
        var (kind, how) = line.Kind switch
        {
            nameof(FundIncomeCredited) => (MovementKind.Income, comesIn ? "credited: interest, coupon or principal" : "redeemed"),
            nameof(DefaultersDepositReleased) => (MovementKind.Income, comesIn ? "credited from withheld income" : "released"),
            nameof(DepositApplied) => (MovementKind.Application, $"{(comesIn ? "left over from" : "applied to")} {Claim(line.Subject)}"),
            _ when comesIn => (MovementKind.Deposit, "deposited"),
            nameof(ExcessReturned) => (MovementKind.Return, "returned as excess"),
            nameof(CollateralSubstituted) => (MovementKind.Return, "returned in a substitution"),
            _ => (MovementKind.Return, "returned"),
        };
        return line.Held(account, kind, $"{asset} {how}");
    }

    private static string Claim(string id) => id.Split('/') switch
    {
        ["overdue", var command] when Guid.TryParse(command, out _) => "overdue loss allocations",
        ["close-out", _, _, ..] => "the net amount after the Corporation Default",
        _ => $"the claim {id}",
    };
}
