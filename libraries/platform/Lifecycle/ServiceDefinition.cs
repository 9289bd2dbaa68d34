using System.Collections.Frozen;
using System.Reflection;
using Backstop.Platform.Messages;

namespace Backstop.Platform.Lifecycle;

/// <summary>What makes one service: its consumers, state machines, steps and auditors, and the assembly with its migrations.</summary>
public sealed class ServiceDefinition
{
    private readonly FrozenDictionary<string, Type> messages;

    public ServiceDefinition(ServiceName name, Assembly assembly, IEnumerable<Type>? types = null)
    {
        (Name, Assembly) = (name, assembly);
        Types = [.. (types ?? assembly.GetTypes()).Where(type => type is { IsClass: true, IsAbstract: false })];
        messages = Types.Where(type => type.IsSubclassOf(typeof(Step)))
            .Concat(Wire.Types.Values)
            .Concat([typeof(Tick), typeof(ReportOutcome)])
            .ToFrozenDictionary(Wire.NameOf, StringComparer.Ordinal);
    }

    public ServiceName Name { get; }

    public Assembly Assembly { get; }

    public IReadOnlyList<Type> Types { get; }

    internal Type? MessageNamed(string name) => messages.GetValueOrDefault(name);
}
