namespace Backstop.LossAllocation.Service;

internal static class WithdrawalStore
{
    /// <summary>Voided ones too, in the order they were submitted.</summary>
    public static async Task<IReadOnlyList<Withdrawal>> Withdrawals(this Db db, Division division) =>
    [
        .. (await db.Documents<Withdrawal>(
            "select withdrawal from withdrawals where division = @division order by member", new { division }))
            .OrderBy(withdrawal => withdrawal.SubmittedAt),
    ];

    public static Task Save(this Db db, Division division, Withdrawal withdrawal) => db.Execute(
        "insert into withdrawals values (@Id, @division, @Member, @document::jsonb) on conflict (id) do update set withdrawal = " +
        "excluded.withdrawal",
        new { withdrawal.Id, division, withdrawal.Member, document = Db.Json(withdrawal) });
}
