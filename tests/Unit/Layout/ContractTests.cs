using System.Reflection;
using System.Text.Json;
using Backstop.Cli.Drills;
using Backstop.Contracts;
using Backstop.Platform.Configuration;
using Backstop.Platform.Messages;
using Backstop.Tests.Support;
using MassTransit;

namespace Backstop.Tests.Unit.Layout;

public sealed class ContractTests
{
    [Fact]
    public void Every_pinned_name_and_field_is_still_on_the_wire()
    {
        var current = Wire.Types.Select(each =>
            $"{each.Key} {Book.Default.ExchangeOf(each.Value) ?? "-"} " +
            $"{string.Join(' ', Wire.Json.GetTypeInfo(each.Value).Properties.Select(field => field.Name))}");
        var byName = current.Select(line => line.Split(' ')).ToDictionary(words => words[0]);
        var pinned = File.ReadAllLines(Checkout.Path("tests", "Unit", "Layout", "wire-names.txt")).Where(line => line[0] != '#')
            .Select(line => line.Split(' ')).ToList();

        Assert.Empty(
            pinned.SelectMany(words => words.Except(byName.GetValueOrDefault(words[0], [])).Select(lost => $"{words[0]} has lost {lost}")));
        var unpinned = byName.Values.Where(words => words.Except(pinned.Find(each => each[0] == words[0]) ?? []).Any())
            .Select(words => string.Join(' ', words))
            .Order(StringComparer.Ordinal)
            .ToList();
        Assert.True(unpinned.Count == 0, $"Pin these in wire-names.txt:\n{string.Join('\n', unpinned)}");
    }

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
