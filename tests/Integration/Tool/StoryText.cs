using System.Text.Json;
using System.Text.RegularExpressions;
using Backstop.Cli.Drills;
using Backstop.Cli.Output;
using Backstop.Cli.Story;
using Backstop.Wording;

namespace Backstop.Tests.Integration.Tool;

/// <summary>Checks a drill's text against its notices, as JSON carries them, and against the loss ledger.</summary>
internal static partial class StoryText
{
    public const string Recoveries = "Recoveries: where";
    public const string Standings = "Where each member stands";

    /// <param name="services">At rest, having issued exactly these notices.</param>
    /// <param name="issued">In order.</param>
    public static async Task<Printed> AssertAgrees(HostedServices services, IReadOnlyList<Notice> issued)
    {
        using var output = new StringWriter();
        new Narrator(new Terminal(output), issued).Tell("A drill", explained: [], showOne: true);
        var text = new Printed(output.ToString());
        List<Notice> notices = [.. issued.Select(notice => (Notice)Wire.ToJson(notice).Deserialize(notice.GetType(), Wire.Json)!)];
        var ledger = await LossLedger.Read(services);

        AssertTimeline(text, notices);
        LossText.AssertAgrees(text, notices);
        text.AssertTable(
            $"{notices.OfType<Refused>().Count()} refusal",
            notices.OfType<Refused>().Select(refused => new object?[] { When(refused), refused.Command, refused.Reason }));
        foreach (var division in Enum.GetValues<Division>())
        {
            AssertWaterfall(text, division, ledger);
            AssertRecoveries(text, division, notices, ledger);
            AssertStandings(text, division, notices, ledger);
        }

        return text;
    }

    private static string When(Notice notice) => NewYork.Display(notice.IssuedAt);

    /// <summary>Each notice has its sentence, or is in the total of a line for its like, or is counted as left out.</summary>
    private static void AssertTimeline(Printed text, List<Notice> notices)
    {
        var rows = text.Table("What happened").Rows;
        var told = rows.ToDictionary(row => row[0], row => row[1]);
        var leftOut = 0;
        Assert.Equal(rows.Select(row => row[0]).Order(StringComparer.Ordinal), rows.Select(row => row[0]));
        Assert.Empty(told.Keys.Except(notices.Select(When)));
        foreach (var moment in notices.GroupBy(When))
        {
            var (rest, summed) = (told.GetValueOrDefault(moment.Key, ""), Money.Zero);
            foreach (var notice in moment)
            {
                var sentence = Printed.OnOneLine(Sentences.Of(notice));
                if (rest.IndexOf(sentence, StringComparison.Ordinal) is >= 0 and var at)
                {
                    rest = rest.Remove(at, sentence.Length);
                }
                else if (PartOfATotal(notice) is { } part)
                {
                    summed += part;
                }
                else
                {
                    leftOut++;
                }
            }

            var shown = Dollars().Matches(rest).Sum(amount => PrintedTable.Amount(amount.Value));
            Assert.True(shown == summed, $"The notices of {moment.Key} come to {summed.Display()}, but the story says: {rest}");
        }

        Assert.Equal(leftOut > 0 ? $"{leftOut:N0}" : "", LeftOut().Match(text.Prose).Groups["count"].Value);
    }

    /// <summary>Null for a notice that never shares a line.</summary>
    private static Money? PartOfATotal(Notice notice) => notice switch
    {
        LossAllocationNotice n => n.Amount,
        CashDeposited n => n.Amount,
        PaymentRecorded n => n.Amount,
        PaymentOverdue n => n.Amount,
        RecoveryCredited n => n.Amount,
        CclfTransactionOpened n => n.PurchasePrice,
        CclfRepurchased n => n.PurchasePrice + n.PriceDifferential,
        CclfCloseOutAllowed n => n.Outstanding,
        SupplementalObligationEstimated n => n.Obligation,
        SupplementalDepositDue n => n.Amount,
        SupplementalDepositReceived n => n.Amount,
        SupplementalDepositReturned n => n.Amount,
        CclfAmountSet or CclfAmountReviewed or CclfAttestationRequested or CclfAttestationOverdue => Money.Zero,
        _ => null,
    };

    private static void AssertWaterfall(Printed text, Division division, LossLedger ledger)
    {
        Money Balance(string account) => ledger.Balance(division, account);
        Money Shown(string row) =>
            text.CountOf(LossText.Waterfall) == 0 ? Money.Zero : text.Table(LossText.Waterfall).AmountAt(row, $"{division}");

        (string Row, Money Amount)[] expected =
        [
            ("Corporate Contribution", Balance("CorporateContribution")),
            ("The Board's voluntary contribution", Balance("VoluntaryContribution")),
            (LossText.Held, Balance("Held")),
            (LossText.Waiting, Balance("Waiting")),
            (LossText.Unallocated, Balance("Unallocated")),
            ("All losses", -Balance("Losses") - Balance("ChargedToDefault")),
        ];
        Assert.Equal(expected, expected.Select(row => (row.Row, Shown(row.Row))));
    }

    private static void AssertRecoveries(Printed text, Division division, List<Notice> notices, LossLedger ledger)
    {
        Money Shown(string row) => text.CountOf(Recoveries) == 0
            ? Money.Zero
            : LossText.ByDivision(text, Recoveries, "All recoveries, net of costs").AmountAt(row, $"{division}");
        var toCorporation = -ledger.Balance(division, "RecoveryCredits", Parties.Corporation);

        (string Row, Money Amount)[] expected =
        [
            ("Credited to members", -ledger.Balance(division, "RecoveryCredits") - toCorporation),
            ("Credited to the Corporation", toCorporation),
            ("More than was lost", -ledger.Balance(division, "RecoverySurplus")),
            ("All recoveries, net of costs", notices.OfType<RecoveryRecorded>().Where(n => n.Division == division).Sum(n => n.Amount)),
        ];
        Assert.Equal(expected, expected.Select(row => (row.Row, Shown(row.Row))));
    }

    private static void AssertStandings(Printed text, Division division, List<Notice> notices, LossLedger ledger)
    {
        var (charges, heading) = (LossText.Charges(notices, division), $"{Standings} in {division}");
        if (text.CountOf(heading) == 0)
        {
            Assert.Equal(charges.Count > 0 ? 1 : 0, text.CountOf($"Every notice in {division} has been paid in full."));
            Assert.Equal(Money.Zero, ledger.Balance(division, "Receivable"));
            Assert.All(charges, charge => Assert.Equal(Money.Zero, ledger.Balance(division, "RecoveryCredits", charge.Member)));
            return;
        }

        var table = text.Table(heading).WithoutTotal("All members");
        Assert.Equal(charges.Select(charge => charge.Member).Distinct().Order(), table.Rows.Select(row => row[0]).Order());
        Assert.All(charges.GroupBy(charge => charge.Member), own =>
        {
            Money Under(string column) => table.AmountAt(own.Key, column);
            var payments = notices.OfType<PaymentRecorded>().Where(payment => own.Any(charge => charge.Id == payment.Notice));
            Assert.Equal(own.Sum(charge => charge.Amount), Under("Charged"));
            Assert.Equal(payments.Sum(payment => payment.Amount), Under("Paid"));
            Assert.Equal(ledger.Balance(division, "Receivable", own.Key), Under("Still to pay"));
            Assert.Equal(-ledger.Balance(division, "RecoveryCredits", own.Key), Under("Credited back"));
            Assert.Equal(
                Under("Charged"), Under("Paid") + Under("Charged to its default") + Under("In its net amount") + Under("Still to pay"));
        });
    }

    [GeneratedRegex(@"\$[\d,]+\.\d\d")]
    private static partial Regex Dollars();

    [GeneratedRegex(@"That leaves out (?<count>[\d,]+) routine notice")]
    private static partial Regex LeftOut();

    /// <summary>Debits are positive.</summary>
    private sealed class LossLedger(IReadOnlyList<(string Division, string Account, string Party, decimal Amount)> lines)
    {
        public static async Task<LossLedger> Read(HostedServices services)
        {
            await using var connection = await services.DatabaseOf(ServiceName.LossAllocation).OpenConnectionAsync();
            return new(await new Db(connection).Query<(string, string, string, decimal)>(
                "select division, account, party, amount from ledger_lines join ledger_entries using (entry)"));
        }

        public Money Balance(Division division, string account, string? party = null) => Money.Dollars(
            lines.Where(line => line.Division == $"{division}" && line.Account == account && line.Party == (party ?? line.Party))
                .Sum(line => line.Amount));
    }
}
