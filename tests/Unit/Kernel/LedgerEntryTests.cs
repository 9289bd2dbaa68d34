namespace Backstop.Tests.Unit.Kernel;

public sealed class LedgerEntryTests
{
    [Fact]
    public void A_balanced_entry_keeps_its_lines_but_not_those_of_zero()
    {
        var entry = Entry(debit: 500, credit: 500);

        Assert.Equal([("Cash", 500L), ("Deposits", -500L)], entry.Lines.Select(line => (line.Account, line.Amount.Cents)));
    }

    [Theory]
    [InlineData(499, "by $0.01")]
    [InlineData(501, "by -$0.01")]
    public void An_entry_that_is_a_cent_out_cannot_be_made(long credit, string difference) =>
        Assert.Contains(difference, Assert.Throws<InvalidOperationException>(() => Entry(debit: 500, credit)).Message);

    private static LedgerEntry Entry(long debit, long credit) => new(
        Division.GSD,
        "CashDeposited",
        "deposit-1",
        LedgerLine.Debit("Cash", Parties.Corporation, new Money(debit)),
        LedgerLine.Debit("Fees", "A", Money.Zero),
        LedgerLine.Credit("Deposits", "A", new Money(credit)));
}
