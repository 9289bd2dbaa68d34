namespace Backstop.Contracts.Views;

/// <summary>A notice that asks somebody to look, and whose cause is still there.</summary>
/// <param name="Notice">Its id.</param>
/// <param name="Remedies">What would remove the cause, in the order to send them.</param>
public sealed record Alert(Guid Notice, IReadOnlyList<Remedy> Remedies);
