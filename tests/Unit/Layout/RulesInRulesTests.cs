using System.Reflection;
using Backstop.Contracts;
using Backstop.Platform.Handling;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Layout;

/// <summary>A service may add amounts up. Any other arithmetic on money, and every ledger line, belongs in its rules.</summary>
public sealed class RulesInRulesTests
{
    private static readonly string[] Arithmetic =
    [
        "op_Subtraction", "op_UnaryNegation", nameof(Money.Abs), nameof(Money.Times), nameof(Money.Percent), nameof(Money.Min),
        nameof(Money.Max), nameof(Money.AtLeastZero),
    ];

    [Theory]
    [MemberData(nameof(DependencyTests.Services), MemberType = typeof(DependencyTests))]
    public void A_service_decides_no_amount_and_builds_no_ledger_line(string service)
    {
        var folder = Checkout.Path($"services/{Enum.Parse<ServiceName>(service).Slug()}/Service/Views");
        var views = Directory.GetFiles(folder, "*.cs").Select(Path.GetFileNameWithoutExtension).ToHashSet();
        var types = Assembly.Load($"Backstop.{service}.Service").GetTypes()
            .Where(type => !views.Contains(Outermost(type).Name) && !Outermost(type).IsAssignableTo(typeof(IAuditor))).ToList();
        var found = RulesIn(types);

        Assert.Contains(Calls.In(types), call => call.Called.DeclaringType == typeof(UnitOfWork));
        Assert.True(found.Count == 0, $"Move these into Rules:\n{string.Join('\n', found)}");
    }

    [Theory]
    [InlineData(nameof(Offender.Subtracts), "Money.op_Subtraction")]
    [InlineData(nameof(Offender.NegatesInALambda), "Money.op_UnaryNegation")]
    [InlineData(nameof(Offender.MultipliesAfterAnAwait), "Money.Percent")]
    [InlineData(nameof(Offender.CapsInAnIterator), "Money.Min")]
    [InlineData(nameof(Offender.PassesAMethod), "Money.Max")]
    [InlineData(nameof(Offender.PicksTheLargest), "Enumerable.Max")]
    [InlineData(nameof(Offender.Splits), "Split.ProRata")]
    [InlineData(nameof(Offender.TakesInTurn), "InTurn.Take")]
    [InlineData(nameof(Offender.Debits), "LedgerLine.Debit")]
    [InlineData(nameof(Offender.CopiesALine), "LedgerLine.<Clone>$")]
    [InlineData(nameof(Offender.MakesAnEntry), "LedgerEntry..ctor")]
    [InlineData(nameof(Offender.AddsUp), null)]
    public void The_check_names_the_method_wherever_the_compiler_puts_its_code(string method, string? called)
    {
        var found = RulesIn(typeof(Offender).GetNestedTypes(BindingFlags.NonPublic).Append(typeof(Offender)));

        Assert.Equal(
            called is null ? [] : [called],
            found.Where(line => line.Contains(method, StringComparison.Ordinal)).Select(line => line.Split(" calls ")[1]));
    }

    private static List<string> RulesIn(IEnumerable<Type> types) =>
    [
        .. Calls.In(types).Where(call => IsARule(call.Called))
            .Select(call => $"{call.Caller.DeclaringType}.{call.Caller.Name} calls {call.Called.DeclaringType!.Name}.{call.Called.Name}")
            .Distinct(),
    ];

    private static bool IsARule(MethodBase called) => called.DeclaringType switch
    {
        var type when type == typeof(Money) => Arithmetic.Contains(called.Name),
        var type when type == typeof(LedgerLine) || type == typeof(LedgerEntry) => called.IsConstructor || Returns(called, type),
        var type when type == typeof(Enumerable) => called.Name is "Min" or "Max" && Returns(called, typeof(Money)),
        var type => type == typeof(Split) || type == typeof(InTurn),
    };

    private static bool Returns(MethodBase called, Type type) =>
        called is MethodInfo method && (Nullable.GetUnderlyingType(method.ReturnType) ?? method.ReturnType) == type;

    private static Type Outermost(Type type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    private static class Offender
    {
        public static Money? Subtracts(Money? owed, Money paid) => owed - paid;

        public static IEnumerable<Money> NegatesInALambda(Money[] amounts) => amounts.Select(amount => -amount);

        public static async Task<Money> MultipliesAfterAnAwait(Task<Money> amount) => (await amount).Percent(50);

        public static IEnumerable<Money> CapsInAnIterator(Money amount)
        {
            yield return Money.Min(amount, Money.Limit);
        }

        public static Money PassesAMethod(Money[] amounts) => amounts.Aggregate(Money.Max);

        public static Money PicksTheLargest<T>(T[] items, Func<T, Money> amount) => items.Max(amount);

        public static object Splits(Money amount) => Split.ProRata(amount, []);

        public static int TakesInTurn(Money amount) => InTurn.Take(amount, [amount], most => most).Count;

        public static LedgerLine Debits(Money amount) => LedgerLine.Debit("Cash", "A", amount);

        public static LedgerLine CopiesALine(LedgerLine line) => line with { Party = "B" };

        public static LedgerEntry MakesAnEntry() => new(Division.GSD, "Kind", "Subject");

        public static bool AddsUp(Money[] amounts) => amounts.Sum() + amounts[0] > Money.Zero;
    }
}
