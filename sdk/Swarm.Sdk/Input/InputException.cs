namespace Swarm.Sdk;

/// <summary>Bad input. The user sees its faults, and no stack trace.</summary>
public sealed class InputException : Exception
{
    /// <summary>One fault, which the host places at the component that throws.</summary>
    public InputException(string message)
        : this(null, message) { }

    /// <summary>One fault at a known place.</summary>
    public InputException(SourceLocation? location, string message)
        : this([new InputFault(location, message)]) { }

    /// <summary>Several faults, to be shown together.</summary>
    public InputException(IReadOnlyList<InputFault> faults)
        : base(string.Join('\n', faults)) => Faults = faults;

    /// <summary>All that is wrong.</summary>
    public IReadOnlyList<InputFault> Faults { get; }

    /// <summary>The options property at fault, by its C# name, so that the host can point at its line.</summary>
    public string? Option { get; init; }
}
