using Backstop.Contracts;
using static Backstop.Tables.CellTypes;

namespace Backstop.Tables;

/// <summary>Every table that users can give. To add one, define it here and list it in <see cref="All"/>.</summary>
public static class KnownTables
{
    /// <summary>What an import does, as its users are told.</summary>
    public const string Promise =
        "A file with a bad cell loads nothing. Trades are then taken or refused one by one, and any other table whole or not at all. "
        + "Loading a file twice changes nothing.";

    /// <summary>In a download of refused rows. It is always passed over, so that the file can be corrected and imported.</summary>
    public const string ReasonColumn = "refused_because";

    public static Table<MemberRow> Members { get; } = new(
        "members",
        row => new MemberRow
        {
            Division = row.Required("division", Choice<Division>()),
            Member = row.Required("member", Id),
            Kind = row.Required("kind", Choice<MemberKind>()),
            Tier = row.Required("tier", Tier),
            Joined = row.Required("joined", Date),
            Name = row.Optional("name", Text),
            Family = row.Optional("family", GroupId),
            Sponsors = row.Optional("sponsors", Ids),
            Affiliates = row.Optional("affiliates", Ids),
        },
        key: row => $"{row.Member} in {row.Division} from {row.Joined.Iso()}",
        import: rows => new ImportMembers { Rows = rows },
        checks: [new("member", row => row.Member == Parties.Corporation, "is the clearing house's own id. Choose another.")]);

    public static Table<RequiredDepositRow> RequiredDeposits { get; } = new(
        "required-deposits",
        row => new RequiredDepositRow
        {
            Division = row.Required("division", Choice<Division>()),
            Member = row.Required("member", Id),
            Date = row.Required("date", Date),
            Amount = row.Required("amount", Amount),
            LegalRisk = row.Optional("legal_risk", Amount),
            Account = row.Optional("account", Choice<FundAccount>()),
        },
        key: row => $"{row.Member}'s {row.Account} account in {row.Division} on {row.Date.Iso()}",
        import: rows => new ImportRequiredDeposits { Rows = rows },
        checks:
        [
            new("amount", row => row.Amount.IsNegative, "is negative. A Required Fund Deposit is zero or more."),
            new("legal_risk", row => row.LegalRisk.IsNegative, "is negative. The Legal Risk add-on is zero or more."),
            new("legal_risk", row => row.LegalRisk > row.Amount, "is more than amount, of which it is a part."),
        ]);

    /// <summary>Obligations may have either sign: GSD Rule 22A, Section 2a(b)(iii) takes their absolute values.</summary>
    public static Table<LiquidityNeedRow> LiquidityNeeds { get; } = new(
        "liquidity-needs",
        row => new LiquidityNeedRow
        {
            Date = row.Required("date", Date),
            Member = row.Required("member", Id),
            Receive = row.Required("receive", Amount),
            Deliver = row.Required("deliver", Amount),
            FundsOnly = row.Required("funds_only", Amount),
        },
        key: row => $"{row.Member} on {row.Date.Iso()}",
        import: rows => new ImportLiquidityNeeds { Rows = rows });

    /// <summary>FRED's download of the series DFF, as it comes.</summary>
    public static Table<FederalFundsRow> FederalFunds { get; } = new(
        "federal-funds",
        row => new FederalFundsRow { Date = row.Required("observation_date", Date), Percent = row.Required("dff", Percent) },
        key: row => row.Date.Iso(),
        import: rows => new ImportFederalFunds { Rows = rows },
        checks:
        [
            new("dff", row => row.Percent is < 0 or > 30, "is not a rate in percent, from 0 to 30."),

            // The rate has been as low as 0.04, but is published to two places.
            new("dff", row => row.Percent < 0.3m && row.Percent % 0.01m != 0, "looks like a fraction. Multiply the rates by 100."),
        ]);

    /// <summary>In the order in which they can be loaded.</summary>
    public static IReadOnlyList<ITable> All { get; } =
    [
        Members, RequiredDeposits, LiquidityNeeds, FederalFunds,
        NsccTables.Resources, NsccTables.Commitments, NsccTables.Needs,
        FundTables.Haircuts, FundTables.ConcentrationLimits, FundTables.Collateral,
        .. MarginTables.All,
    ];

    /// <summary>Null if no table has that name.</summary>
    public static ITable? Find(string name) => All.FirstOrDefault(table => Spelling.Plain(table.Name) == Spelling.Plain(name));
}
