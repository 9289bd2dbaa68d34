using Backstop.Platform.Messages;

namespace Backstop.Platform.Handling;

/// <summary>What a <see cref="Refused"/> notice says of its command. The message id is needed only if another command led here.</summary>
public sealed record RefusedCommand(string Name, Division? Division, string? Member, string? Reference, Guid MessageId = default)
{
    public string? Trade { get; init; }

    /// <summary>Takes what it can from a command whose fields may be wrong.</summary>
    internal static RefusedCommand In(Envelope envelope)
    {
        string? Plain(string field) => Shape.IsPlainText(envelope.Text(field)) ? envelope.Text(field) : null;

        var division =
            Enum.GetValues<Division>().Cast<Division?>().FirstOrDefault(each => each.ToString() == Plain("division")?.ToUpperInvariant());
        return new(envelope.Type, division, Plain("member"), Plain("reference")) { Trade = Plain("trade") };
    }
}
