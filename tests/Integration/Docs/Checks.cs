namespace Backstop.Tests.Integration.Docs;

/// <summary>A check for each kind of command that the pages give. The first that matches is used.</summary>
internal static class Checks
{
    public const string Up = @"backstop up( --demo)?$";

    private const string Dollars = @"\$[\d,]+\.\d\d";
    private const string Audited = @"Audit: the services' books agree \([\d,]+ ledger entries\)";
    private const string Silent = "^$";
    private const string Account = @"BROKER_URL=\$\(backstop accounts url [\w-]+\) ";
    private const string Api = @"curl -H ""\$auth"" .*""\$api/";

    private static readonly Check[] Calculators =
    [
        new(@"backstop read \S+ examples/mistakes/(?<file>\S+)", @"^examples/mistakes/<file>:\d+: ") { ExitCode = 2 },
        new(@"backstop read (?<table>\S+)", @"^<table>: \d+ rows? \w+ "),
        new(@"backstop margin .*--as-of (?<day>\S+)", $@"^MBSD margin as of <day> is (?<all>{Dollars}) for \d+ accounts.* All \k<all> "),
        new(@"backstop backtest .*--account (?<account>\S+)", $@"<account>, \S+ to \S+.* All [\d,]+ \d+ \d+\.\d\d {Dollars}"),
        new(@"backstop backtest .*FRED\.csv --from (?<year>\d+)", $@", <year>-\S+ to \S+.* All [\d,]+ \d+ \d+\.\d\d {Dollars}"),
        new(@"backstop cclf .*--as-of (?<day>\S+)", $@"^The CCLF as of <day> is (?<all>{Dollars}).* All {Dollars} {Dollars} \k<all>"),
        new(@"backstop sld \w+ .*--as-of (?<day>\S+)", $@"deposits as of <day> come to (?<all>{Dollars}).* All {Dollars} \k<all>"),
        new(
            @"backstop what-if .*--member (?<member>\S+)",
            $"^(?!.*Waiting for a round)(?=.*<member>'s GSD bill).*Tier One members.*Who pays what.* <member> {Dollars}.*All members"),
    ];

    private static readonly Check[] Drills =
    [
        new("backstop demo$", $@"09-24 09:00 GSD: round 2 opens.*Who pays what in GSD.*DUNLIN \(withdrew\).*Your Average RFD.*{Audited}"),
        new(@"backstop init (?<folder>\S+) && backstop drill", $"^Wrote .* to <folder>.*Who pays what in GSD.*paid in full.*{Audited}"),
        new(@"backstop drill \S+ --explain (?<member>\S+)", $"Who pays what.* <member> {Dollars}.*A Loss Allocation Notice.*{Audited}"),
        new(
            "backstop drill examples/clearing-fund/",
            $"^(?!.*statement).*HERON, which has left, gets back the letter of credit LC-1.*{Audited}"),
        new("backstop drill examples/nscc-year/", $"NSCC: .* must pay {Dollars} by .* {Dollars} goes back to .*{Audited}"),
    ];

    private static readonly Check[] Reading =
    [
        new(Up, @"Backstop is up.* operator-1 http://127\.0\.0\.1:\d+/sign-in\S+ .*Ctrl-C stops it"),
        new(@"backstop watch .*--member (?<member>\S+) --workings", $"<member> .*Your Average RFD.* {Dollars}") { Meanwhile = "true" },
        new(
            @"backstop statement (?<member>(?!MEMBER)\S+)",
            $@"^Statement of .* <member> has (?<due>{Dollars}) to pay\..* Opening balance .*Charges {Dollars} .*Net due \k<due> "),
        new("backstop audit$", $"^{Audited}"),
        new("backstop errors$", @"^0 messages set aside\.$"),
        new("backstop errors --replay$", @"^0 messages replayed\.$"),
        new(@"backstop sign-in \S+ \S+ --key$", @"^[\w.~-]{40,}$"),
        new(@"backstop sign-in member \S+$", @"^http://127\.0\.0\.1:\d+/sign-in\S{40,}$"),
        new("backstop accounts$", "^Account Role Member Its own queue .* trade-feed trade-feed .*The book is backstop"),
        new(@"(export )?\w+=.*\$\(backstop (sign-in|accounts url) [^)]*\)""?$", Silent),
        new("api=http://127.0.0.1:8080/", Silent),
        new($@"{Api}notices\?member=(?<member>\w+)&type=(?<type>\w+)", @"^HTTP/1.1 200 (?=.*""<type>"").*""member"":""<member>"""),
        new(@"curl .*\$BACKSTOP_VIEWS_KEY"" http://127.0.0.1:8081/metrics$", @"^HTTP/1.1 200 .*# TYPE backstop_\w+ ")
        {
            Before = @"BACKSTOP_VIEWS_KEY=$(sed -E 's/.*""viewsKey"": ?""([^""]+)"".*/\1/I' .backstop/console-*.json)",
        },
    ];

    private static readonly Check[] Writing =
    [
        new(@"backstop import trades trades\.csv$", @"^Done: .*\b60 taken"),
        new(@"backstop import (?<table>\S+)", @"^Done: .*\b\d+ rows?, \d+ new"),
        new(@"backstop send WithdrawFromLossAllocation .*member: (?<member>\w+)", "^Done: .*GSD: <member> .*withdraw"),
        new(@"backstop send PledgeSecurity .*security: (?<security>[\w-]+)", $"^Done: .*pledges {Dollars} .*<security>"),
        new(@"backstop send DepositCash .*member: (?<member>\w+)", $"^Done: .*<member> deposits {Dollars}"),
        new(@"backstop send SetWatchList .*member: (?<member>\w+)", "^Done: .*<member> .*Watch List"),
        new(@"backstop send RequestFundStatement .*member: (?<member>\w+)", $"Required of <member> .*Actual Deposit {Dollars} {Dollars}"),
        new(
            @"backstop send RequestExcessReturn .*member: (?<member>\w+)",
            $"^Waiting: .*waits for an operator. Return {Dollars} .*<member>"),
        new("backstop send ListFundDecisions$", "Decision 1, GSD, waiting since .*To decide one"),
        new(@"backstop send DecideFundMatter .*by: (?<operator>[\w-]+)", "^Done: (?=.*approve).*<operator>"),
        new(@"backstop accounts add (?<name>\S+)", @"^Made <name>\. It can connect now\..* amqp://<name>:\S+@127\.0\.0\.1:\d+/$"),
        new(@"backstop accounts remove (?<name>\S+)", @"^Removed <name> and its queues\.$"),
        new(@"backstop backup /backups/(?<name>\S+)", @"^Backed up the 5 databases of the book backstop to \S*<name>, with every command"),

        // Without the link to the running system, it starts new servers.
        new("backstop restore /backups/", "Restored the 5 databases of the book backstop. Next: 1.") { Before = "rm .backstop" },
        new($"{Api}commands/RecordPayment", @"^HTTP/1.1 200 (?!.*""Refused"").*""PaymentRecorded"""),
        new($"{Api}imports/", @"^HTTP/1.1 200 (?!.*""Refused"").*""TableImported"""),
        new($"{Api}feed", @"^HTTP/1.1 200 .*text/event-stream.* data: .*""CAIRN""") { Meanwhile = Deposit("CAIRN") },
        new("/usr/bin/python3 - ", "."),
        new($"{Account}examples/python/subscribe.py", @"^Reading .* clearing-fund \d+ CashDeposited") { Meanwhile = Deposit("BIRCH") },
        new($"{Account}examples/python/", @"""status"": ""Accepted"""),
    ];

    private static readonly Check[] SettingUp =
    [
        new(@"cd \S+$|[a-z]+=""[^""$]*""$|export BACKSTOP_\w+(=\S+)?$|\. \./\.env$|scripts/compose-secrets$", Silent),
        new("backstop sign-in operator NAME$", @"^http://127\.0\.0\.1:8080/sign-in\S{40,}$"),
        new(@"BACKSTOP_RABBITMQ=\S+ backstop accounts setup", @"^Wrote \d+ accounts .*rabbitmqctl import_definitions"),
        new(@"backstop accounts url (?<name>\S+) --data", @"^amqp://<name>:\S+@\S+/VHOST$"),
    ];

    private static readonly Check[] Others =
    [
        new(@"(BACKSTOP_\w+=\S+ )*backstop test\b|\.ci/run$") { NotRun = "It would run this test again." },
        NotRun(@"backstop bench\b", "It takes minutes.", "Every_benchmark_gives_a_figure_beside_its_baseline"),
        NotRun("dotnet (pack|tool install) ", "It would write to the checkout or the home folder.", "The_tool_installed_from_its_package"),
        NotRun($"dotnet build examples/csharp |{Account}dotnet ", "It needs the packages.", "A_publisher_is_told_of_its_one_bad_trade"),
        NotRun("docker compose up ", "It needs Docker.", "Each_health_check_fails_before_its_service_starts_and_passes_after"),
        NotRun(
            "docker compose (run --rm accounts|exec rabbitmq) |rabbitmqctl import_definitions ",
            "It needs Docker, or the reader's own broker.",
            "A_members_account_gets_its_own_notices"),
        NotRun("docker compose run --rm .*tool ", "It needs Docker.", "A_deployment_that_shared_a_superuser_upgrades"),
        NotRun(@"backstop move |BACKSTOP_SERVERS=\S+ backstop up ", "It needs two sets of servers.", "A_folder_from_the_oldest_servers"),
        NotRun("BACKSTOP_POSTGRES='Host=", "It is a setting.", "A_crisis_with_outages_of_the_network"),
        NotRun(@"BACKSTOP_\w+='[^']*(cacertfile|sslmode)=[^']*'$", "It is a setting.", "TLS_to_both_servers_takes_only_addresses"),
        NotRun(@"BACKSTOP_\w+='[^']*nodes=[^']*'$", "It is a setting.", "A_crisis_on_a_cluster_that_loses_queue_leaders"),
    ];

    public static IReadOnlyList<Check> All { get; } =
    [
        .. Others,
        .. Calculators,
        .. Drills,
        .. SettingUp,
        .. Reading.Select(check => check with { NeedsBook = true }),
        .. Writing.Select(check => check with { NeedsBook = true, Writes = true }),
    ];

    public static Check? For(string command) => All.FirstOrDefault(check => check.Match(command).Success);

    private static Check NotRun(string command, string reason, string test) => new(command) { NotRun = reason, CoveredBy = test };

    private static string Deposit(string member) => $"backstop send DepositCash 'division: GSD, member: {member}, amount: 1'";
}
