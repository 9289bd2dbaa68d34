using System.Text.Json;
using Backstop.Cli.Output;
using Backstop.Contracts;

namespace Backstop.Tests.Unit.Output;

public sealed class MessageTextTests
{
    private const string Awkward = "a \"é\" <+> \\ \n \u2028 😀";

    private static readonly RunMargin Run = new() { Date = new(2026, 6, 30), Member = Awkward, RaiseDeposit = true, Reference = "r" };

    private static readonly MarginCalculated Margin = new()
    {
        Account = Awkward,
        Member = "M",
        AsOf = new(2026, 6, 30),
        Intraday = true,
        Model = VarModel.Scaled,
        MarkToMarket = new(-1),
        ValueAtRisk = new(2),
        CashObligation = new(3),
        EndOfDayCharge = new(4),
        GrossPositions = new(5),
        MinimumCharge = new(6),
        CoverageComponent = new(7),
        SpecialCharge = new(8),
        Differential = new(9),
        Required = new(123_456_789_000),
        Warnings = ["one", Awkward],
        Rule = "Rule 1",
        Workings = [new("both", new Money(1), "v"), new("neither")],
        Id = new("00000000-0000-0000-0000-00000000000a"),
        IssuedAt = new(2026, 6, 30, 17, 0, 0, 250, TimeSpan.FromHours(-4)),
        CausedBy = new("00000000-0000-0000-0000-00000000000b"),
        Service = ServiceName.ClearingFund,
        Sequence = 7,
    };

    [Fact]
    public void A_margin_runs_messages_are_written_as_the_serializer_writes_them() => Assert.All<Message>(
        [Run, new RunMargin(), Margin, Margin with { Member = null, Workings = null, Warnings = [], IssuedAt = DateTimeOffset.UnixEpoch }],
        message => Assert.Equal(JsonSerializer.Serialize(message, message.GetType(), Wire.Json), MessageText.Of(message)));

    [Fact]
    public void No_field_that_a_contract_gains_can_be_left_out()
    {
        static void HasEveryField(Type type, JsonElement written) => Assert.Equal(
            Wire.Json.GetTypeInfo(type).Properties.Select(field => field.Name), written.EnumerateObject().Select(field => field.Name));

        var margin = JsonElement.Parse(MessageText.Of(Margin));

        HasEveryField(typeof(MarginCalculated), margin);
        HasEveryField(typeof(Working), margin.GetProperty("workings")[0]);
        HasEveryField(typeof(RunMargin), JsonElement.Parse(MessageText.Of(Run)));
    }
}
