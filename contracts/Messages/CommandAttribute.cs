namespace Backstop.Contracts;

/// <summary>How the console and its API take a command. A broker account that may publish it is bound by none of this.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CommandAttribute(SentBy sentBy, SecondPerson secondPerson, FormPreview preview) : Attribute
{
    public SentBy SentBy { get; } = sentBy;

    public SecondPerson SecondPerson { get; } = secondPerson;

    public FormPreview Preview { get; } = preview;
}

public enum SentBy
{
    /// <summary>Operators only. Whatever records money or securities as received is theirs to send.</summary>
    Operator,

    /// <summary>An operator, or a member for itself.</summary>
    MemberOrOperator,
}

public enum SecondPerson
{
    /// <summary>One person sends it.</summary>
    No,

    /// <summary>It cannot be undone, so a second operator must approve it.</summary>
    Required,

    /// <summary>A second operator must approve it when it would declare a loss.</summary>
    IfItDeclaresALoss,
}

public enum FormPreview
{
    /// <summary>Its form sends it at once.</summary>
    None,

    /// <summary>It moves money or ends a membership, so its form first shows what it would do.</summary>
    Shown,
}
