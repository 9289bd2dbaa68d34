using Backstop.Contracts.Views;

namespace Backstop.Liquidity.Service;

/// <summary>Liquidity's part of a member's statement. What it holds comes from the ledger, and what it asks for from its notices.</summary>
internal static class LiquidityMovements
{
    public static async Task<MemberMovements?> Of(UnitOfWork work, string member)
    {
        var db = work.Db;
        var lines = await db.Postings(member, LiquidityAccounts.SupplementalDeposit, LiquidityAccounts.CclfRepo);
        return await work.Movements(member,
        [
            .. lines.Select(line => line.Account == LiquidityAccounts.CclfRepo ? Repo(line) : Deposit(line)),
            .. from due in await db.Told<SupplementalDepositDue>(member)
               let what = $"Supplemental Deposit ({LiquidityViews.Kind(due.Basis)}), due {NewYork.Display(due.DueAt)}"
               select Call(due.IssuedAt, MovementKind.Call, what, due.Amount, due.Id),
            .. from paid in await db.Told<SupplementalDepositReceived>(member)
               where paid.Notice is not null
               let what = $"{(paid.Debited ? "Debited for" : "Paid on")} the Supplemental Deposit ({LiquidityViews.Kind(paid.Basis)})"
               select Call(paid.IssuedAt, MovementKind.Payment, what, -paid.Amount, paid.Notice),
            .. from less in await db.Told<SupplementalDemandReduced>(member)
               select Call(less.IssuedAt, MovementKind.Cancellation, "Supplemental Deposit recalculated", -less.Amount, less.Id),
            .. from demand in await db.Demands(member)
               let lapsed = demand.OutstandingOn(DateOnly.MinValue) - demand.OutstandingOn(work.Today)
               where lapsed.IsPositive
               let what = $"Supplemental Deposit ({LiquidityViews.Kind(demand.Basis)}) unpaid on the day that it would have gone back"
               select Call(NewYork.At(demand.ReturnOn!.Value, TimeOnly.MinValue), MovementKind.Cancellation, what, -lapsed, demand.Id),
        ]);
    }

    private static Movement Call(DateTimeOffset at, MovementKind kind, string what, Money amount, Guid? notice) =>
        new(at, Division.NSCC, StatementAccount.SupplementalCalls, kind, what, amount) { Notice = notice };

    private static Movement Deposit(Posting line)
    {
        var (kind, how) = Enum.Parse<SupplementalMovement>(line.Kind[LiquidityAccounts.SupplementalDeposit.Length..]) switch
        {
            SupplementalMovement.Returned => (MovementKind.Return, "returned"),
            SupplementalMovement.Applied => (MovementKind.Application, "applied to its default"),
            _ => (MovementKind.Deposit, "received"),
        };
        return line.Held(StatementAccount.SupplementalDeposits, kind, $"Supplemental Deposit {how}");
    }

    private static Movement Repo(Posting line)
    {
        var (kind, how) = line.Kind switch
        {
            nameof(CclfTransactionOpened) => (MovementKind.Financing, "opened"),
            nameof(CclfTransactionClosedOut) => (MovementKind.Repurchase, "closed out"),
            _ => (MovementKind.Repurchase, "repurchased"),
        };
        return line.Held(StatementAccount.CclfFinancing, kind, $"CCLF Transaction {line.Subject} {how}");
    }
}
