namespace Backstop.LossAllocation.Service;

internal static class WithdrawalStore
{
    /// <summary>Voided ones too, in the order they were submitted.</summary>
    public static async Task<IReadOnlyList<Withdrawal>> Withdrawals(this Db db, Division division) =>
        (await db.Documents<Withdrawal>("select withdrawal from withdrawals where division = @division order by member", new { division }))
            .OrderBy(withdrawal => withdrawal.SubmittedAt).ToList();

    public static Task Save(this Db db, Division division, Withdrawal withdrawal) => db.Execute(
        "insert into withdrawals values (@Id, @division, @Member, @json::jsonb) on conflict (id) do update set withdrawal = @json::jsonb",
        new { withdrawal.Id, division, withdrawal.Member, json = Db.Json(withdrawal) });
}
