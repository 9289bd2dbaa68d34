using System.Security.Claims;
using Backstop.Contracts;
using Backstop.WebConsole;
using Microsoft.AspNetCore.WebUtilities;

namespace Backstop.Tests.Unit.WebConsole;

public sealed class FormTests
{
    [Theory]
    [InlineData("1234.50", "1234.50")]
    [InlineData("$1,234.50", "1234.50")]
    [InlineData(" 12,345,678 ", "12345678")]
    [InlineData("1,50", null)]
    [InlineData("0,500", null)]
    [InlineData("1.234,50", null)]
    [InlineData("12,34,567", null)]
    [InlineData("1.005", null)]
    [InlineData("5m", null)]
    [InlineData("", null)]
    public void An_amount_may_have_a_dollar_sign_and_commas_in_threes_and_nothing_else_is_guessed(string typed, string? read)
    {
        var form = Filled<DepositCash>($"division=GSD&member=A&amount={Uri.EscapeDataString(typed)}");

        Assert.Equal(read, form.Read()?.GetProperty("amount").GetString());
        Assert.Equal(read is null ? ["amount"] : [], form.Errors.Keys);
    }

    [Theory]
    [InlineData("2026-03-06 10:00", "2026-03-06T10:00:00-05:00")]
    [InlineData("2026-03-09T10:00", "2026-03-09T10:00:00-04:00")]
    [InlineData("2026-03-08 02:30", null)]
    [InlineData("03/09/2026 10:00", null)]
    public void A_time_is_New_Yorks(string typed, string? read) =>
        Assert.Equal(read, Filled<MoveClock>($"to={typed}").Read()?.GetProperty("to").GetString());

    [Fact]
    public void An_empty_row_is_left_out_and_an_error_stays_with_the_row_that_it_was_typed_in()
    {
        const string Rows = "event=e&losses.0.amount=&losses.1.division=MBSD&losses.1.offMarket.0.member=B&losses.1.amount=9";
        var (good, bad) = (
            Filled<DetermineLoss>($"{Rows}&losses.1.offMarket.0.amount=2"), Filled<DetermineLoss>($"{Rows}&losses.1.offMarket.0.amount=x"));

        Assert.Equal(
            """{"event":"e","losses":[{"division":"MBSD","amount":"9","offMarket":[{"member":"B","amount":"2"}]}]}""",
            good.Read()?.GetRawText());
        Assert.Null(bad.Read());
        Assert.Equal(["losses.1.offMarket.0.amount"], bad.Errors.Keys);
    }

    [Fact]
    public void Asking_for_a_row_keeps_what_was_typed_and_neither_sends_nor_complains()
    {
        var form = Filled<DetermineLoss>("event=e&losses.0.amount=x&_add=losses");

        Assert.Null(form.Read());
        Assert.Empty(form.Errors);
        Assert.Equal(("losses.1", 2, "x"), (form.NewRow, form.Fields[1].Rows.Count, form.Fields[1].Rows[0][1].Values.Single()));
    }

    [Theory]
    [InlineData("operator", null, "Operator ")]
    [InlineData("operator auditor", null, "Auditor ")]
    [InlineData("operator member", "B", "Member B")]
    [InlineData("operator member", null, null)]
    [InlineData("member", "B C", null)]
    [InlineData("member", "CORPORATION", null)]
    [InlineData("administrator", "B", null)]
    public void Of_a_providers_roles_the_narrowest_counts_and_a_member_needs_exactly_one_id(string roles, string? members, string? taken)
    {
        IEnumerable<Claim> claims =
        [
            new("sub", "1"),
            .. roles.Split(' ').Select(role => new Claim("roles", role)),
            .. (members?.Split(' ') ?? []).Select(member => new Claim("member", member)),
        ];
        var visitor = Visitor.Of(Visitor.FromProvider(new(new ClaimsIdentity(claims)), new(new("https://provider.example"), "id"), "test"));

        Assert.Equal(taken, visitor is null ? null : $"{visitor.Role} {visitor.Member}");
    }

    [Fact]
    public void A_sign_in_key_with_any_one_character_changed_opens_nothing()
    {
        var keys = new SignInKeys(new('s', 32));
        var key = keys.For(Role.Member, "A.b/é");

        Assert.Equal("A.b/é", keys.HolderOf(key)?.Member);
        Assert.Null(keys.HolderOf(key.Replace("Member", "Operator", StringComparison.Ordinal)));
        Assert.All(Enumerable.Range(0, key.Length), at => Assert.Null(keys.HolderOf($"{key[..at]}{(char)(key[at] ^ 1)}{key[(at + 1)..]}")));
    }

    private static Form Filled<T>(string query) => new(typeof(T), QueryHelpers.ParseQuery(query));
}
