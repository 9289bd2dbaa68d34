using Backstop.ClearingFund.Rules;

namespace Backstop.Tests.Unit.Margin;

/// <summary>Accounts are one member's, written <c>id</c> or <c>id/aggregate</c>. M is the one that it was given.</summary>
public sealed class AccountChangeTests
{
    [Theory]
    [InlineData("M", "1", "M renamed 1")]
    [InlineData("M", "1/X 2/X", "M renamed X")]
    [InlineData("M", "M 2", "")]
    [InlineData("M", "1 2", "M ends 1,2")]
    [InlineData("1", "2", "")]
    [InlineData("1 2", "1/X", "1 renamed X")]
    [InlineData("1 2", "1/X 2/X", "1 ends X; 2 ends X")]
    [InlineData("1 2", "1/1 2/1", "2 ends 1")]
    [InlineData("1/X 2/X", "2", "")]
    [InlineData("1/X 2/X", "1 2", "X ends 1,2")]
    [InlineData("1/X 2/Y", "1/Y 2/X", "X renamed Y; Y renamed X")]
    public void A_set_takes_anothers_history_only_if_it_has_just_that_ones_positions(string known, string rows, string ended)
    {
        var sets = Change(known, rows).Value.Ended
            .Select(set => $"{set.Id} {(set.IsRenamed ? "renamed" : "ends")} {string.Join(',', set.Successors)}");

        Assert.Equal(ended, string.Join("; ", sets));
    }

    [Theory]
    [InlineData("1/X", "1", null)]
    [InlineData("1/X 2/X", "1", "AdjustmentStands")]
    [InlineData("1/1 2/1", "1", null)]
    [InlineData("1/1 2/1", "2", "AdjustmentStands")]
    public void An_import_that_would_drop_an_adjustment_is_refused(string rows, string adjusted, string? reason) =>
        Assert.Equal(reason, Change("1 2", rows, adjusted).Refusal?.Reason);

    [Theory]
    [InlineData("M", null, "AccountTaken")]
    [InlineData("1", "M", "InvalidAggregate")]
    public void No_member_can_take_the_id_that_another_was_given(string id, string? aggregate, string reason) =>
        Assert.Equal(reason, AccountChange.Of(Accounts("M"), [], [new(id, "OTHER", Aggregate: aggregate)], []).Refusal?.Reason);

    private static Decision<AccountChange> Change(string known, string rows, params string[] adjusted) =>
        AccountChange.Of(Accounts(known), Accounts(known).FindAll(account => account.Id != "M"), Accounts(rows), adjusted);

    private static List<MarginAccount> Accounts(string text) =>
    [
        .. from account in text.Split(' ')
           let ids = account.Split('/')
           select new MarginAccount(ids[0], "M", Aggregate: ids.ElementAtOrDefault(1)),
    ];
}
