using Backstop.Contracts;
using MassTransit;

namespace Backstop.Tests.Unit.Compatibility;

/// <summary>Each message's names as MassTransit itself reads them off the type, in a program that configures nothing.</summary>
internal sealed class WireNames : IEntityNameFormatter
{
    public static IEnumerable<string> Lines() => Wire.Types.Values.Select(type => $"{UrnOf(type)} {ExchangeOf(type) ?? "-"}");

    public static string UrnOf(Type type) => MessageUrn.ForTypeString(type);

    /// <returns>Null if the type names none.</returns>
    public static string? ExchangeOf(Type type)
    {
        var formatter = Activator.CreateInstance(typeof(MessageEntityNameFormatter<>).MakeGenericType(type), new WireNames())!;
        return (string?)formatter.GetType().GetMethod(nameof(FormatEntityName))!.Invoke(formatter, []);
    }

    public string FormatEntityName<T>() => null!;
}
