namespace Swarm.Sdk;

/// <summary>One thing that is wrong with the user's input.</summary>
/// <param name="Location">Where it is. If null, the host fills in the place of the component that complained.</param>
/// <param name="Message">The cause, and the remedy if there is one.</param>
public sealed record InputFault(SourceLocation? Location, string Message)
{
    /// <summary>Whether to report it only at the first place that meets it.</summary>
    public bool SaidOnce { get; init; }

    /// <summary>What a component threw, if this is a defect in its code and no refusal of its own.</summary>
    public Exception? Crash { get; init; }

    /// <summary>The place, then the message.</summary>
    public override string ToString() => Location is null ? Message : $"{Location}: {Message}";
}
