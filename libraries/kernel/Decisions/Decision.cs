using System.Diagnostics.CodeAnalysis;

namespace Backstop.Kernel;

/// <param name="Reason">A stable code that programs can rely on.</param>
/// <param name="Detail">A sentence that names the cause and says what to do.</param>
/// <param name="Rule">The rule that forbids it, where one does.</param>
public sealed record Refusal(string Reason, string Detail, string? Rule = null)
{
    public static Refusal? UnlessPositive(Money amount, string field) => amount.IsZero
        ? new Refusal("ZeroAmount", $"The {field} is zero. Give an amount above zero.")
        : IfNegative(amount, field);

    public static Refusal? IfNegative(Money amount, string field) => amount.IsNegative
        ? new Refusal("NegativeAmount", $"The {field} is {amount.Display()}. It cannot be negative.")
        : null;

    public static Refusal UnknownMember(Division division, string member) =>
        new("UnknownMember", $"{member} is not a member of {division}. Check the id, or import it in the members table first.");
}

/// <summary>What a rule decided, or why it refused. A refusal is an answer, not an exception.</summary>
public sealed class Decision<T>
{
    private readonly T? value;

    private Decision(T? value, Refusal? refusal) => (this.value, Refusal) = (value, refusal);

    public Refusal? Refusal { get; }

    [MemberNotNullWhen(true, nameof(Refusal))]
    public bool IsRefused => Refusal is not null;

    public T Value => IsRefused ? throw new InvalidOperationException(Refusal.Detail) : value!;

    public static implicit operator Decision<T>(T value) => new(value, null);

    public static implicit operator Decision<T>(Refusal refusal) => new(default, refusal);
}
