using System.Reflection;
using System.Text.Json;
using Backstop.Cli.Drills;
using Backstop.Contracts;
using Backstop.Platform.Configuration;
using Backstop.Platform.Messages;
using Backstop.Tests.Unit.Compatibility;
using Backstop.WebConsole;
using MassTransit;

namespace Backstop.Tests.Unit.Layout;

public sealed class ContractTests
{
    [Fact]
    public void Backstop_and_MassTransit_give_each_message_the_same_name_and_exchange() => Assert.All(
        Wire.Types,
        message => Assert.Equal(
            (WireNames.UrnOf(message.Value), WireNames.ExchangeOf(message.Value)),
            (Wire.UrnPrefix + message.Key, Book.Default.ExchangeOf(message.Value))));

    [Fact]
    public void Each_command_says_what_it_is_and_who_may_send_it_in_a_way_that_fits_its_fields() =>
        Assert.All(Wire.TypesOf<Command>(), command =>
        {
            var (sending, kind) = (Wire.SendingOf(command), new CommandKind(command));
            var movesMoney = Schemas.TypesIn(command).Contains(typeof(Money)) && !kind.IsImport && !kind.IsForTradeQueue;

            Assert.NotNull(Comments.On(command));
            Assert.True(sending.SentBy == SentBy.Operator || command.GetProperty("Member") is not null, "A member sends only its own.");
            Assert.True(kind.HasPreview || (!movesMoney && sending.SecondPerson == SecondPerson.No), "It needs a preview.");

            // The console can tell whether only this one would declare a loss.
            Assert.Equal(command == typeof(DecideFundMatter), sending.SecondPerson == SecondPerson.IfItDeclaresALoss);
        });

    [Fact]
    public void Each_notice_says_what_it_is_and_who_may_read_it_in_a_way_that_fits_its_fields() =>
        Assert.All(Wire.TypesOf<Notice>(), notice =>
        {
            var readers = Wire.ReadersOf(notice);
            var namesAMember = notice.GetProperties().Any(field => field.Name is "Member" or "Party" or "Defaulter");

            Assert.NotNull(Comments.On(notice));
            Assert.True(readers == ReadBy.Staff || namesAMember == (readers != ReadBy.AllMembers), $"It cannot be for {readers}.");
            Assert.Equal(readers == ReadBy.Staff, notice.IsDefined(typeof(ForStaffOnlyAttribute)));
            Assert.Equal(readers is ReadBy.AllMembers or ReadBy.DivisionMembers, notice.IsDefined(typeof(ForAllMembersAttribute)));
        });

    [Fact]
    public void Each_message_has_exactly_one_handler_in_each_service_that_gets_it()
    {
        Type[] platforms = [typeof(MoveClock), typeof(SetClosure), typeof(SetParameter), typeof(MembersRegistered)];
        foreach (var service in HostedServices.All)
        {
            var consumed = service.Types.SelectMany(type => type.GetInterfaces()).Where(each => IsA(each, typeof(IConsumer<>)));
            var events = service.Types.SelectMany(type => type.GetProperties()).Select(property => property.PropertyType)
                .Where(each => IsA(each, typeof(Event<>)));
            var handled = consumed.Concat(events).Select(each => each.GenericTypeArguments[0]).ToList();
            var routed = Wire.Types.Values.Where(
                type => type.GetCustomAttribute<HandledByAttribute>() is { InTradeQueue: false } by && by.Services.Contains(service.Name))
                .Concat(service.Types.Where(type => type.IsSubclassOf(typeof(Step))))
                .Except(platforms);

            Assert.Equal(
                routed.Select(Wire.NameOf).Order(), handled.Where(type => !type.IsSubclassOf(typeof(Answer))).Select(Wire.NameOf).Order());
            Assert.Distinct(handled);
        }

        Assert.All(Wire.TypesOf<Command>(), command => Assert.NotEmpty(Wire.HandlersOf(command)));
    }

    [Theory]
    [InlineData("""{"division": "GSD", "member": "A", "amount": ""}""")]
    [InlineData("""{"division": "GSD", "member": "A", "amount": null}""")]
    [InlineData("""{"division": "GSD", "member": "A", "amount": "1,50"}""")]
    [InlineData("""{"division": "GSD", "member": "A"}""")]
    public void Even_MassTransits_own_reader_cannot_take_a_bad_amount_for_a_number(string json) => Assert.Throws<JsonException>(
        () => JsonSerializer.Deserialize<DepositCash>(json, MassTransit.Serialization.SystemTextJsonMessageSerializer.Options));

    [Theory]
    [InlineData("A", "A")]
    [InlineData("a.b*#", "a%2Eb%2A%23")]
    [InlineData("-", "%2D")]
    [InlineData(null, "-")]
    public void An_id_stays_one_word_of_a_routing_key(string? id, string word) => Assert.Equal(word, NoticeKey.Word(id));

    private static bool IsA(Type type, Type generic) => type.IsGenericType && type.GetGenericTypeDefinition() == generic;
}
