using MassTransit;

namespace Backstop.Platform.Messages;

/// <summary>
/// A service's message to itself: the next step of a procedure, or a deadline. Steps are stored, so their names are pinned
/// with <see cref="MessageUrnAttribute"/> and their fields may only grow.
/// </summary>
public abstract record Step : Message;

/// <summary>A step for one saga.</summary>
public abstract record SagaStep(Guid Saga) : Step;

/// <summary>Says that its stamp has come. It does nothing itself: the deadlines up to that stamp fire ahead of it.</summary>
[MessageUrn("backstop:Tick")]
internal sealed record Tick : Step;
