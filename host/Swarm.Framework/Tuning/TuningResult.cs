namespace Swarm.Framework;

/// <summary>What a tuning found.</summary>
public sealed class TuningResult
{
    internal TuningResult() { }

    /// <summary>The path of best.yaml, a recipe that runs by its path.</summary>
    public string Recipe { get; internal init; } = "";

    /// <summary>The path of the report.</summary>
    public string Report { get; internal init; } = "";

    /// <summary>The winner's tuned parameters, each as a recipe writes it; empty if the default won.</summary>
    public IReadOnlyDictionary<string, string> Parameters { get; internal init; } = new Dictionary<string, string>();

    /// <summary>The runs that the races spent.</summary>
    public int Runs { get; internal init; }

    /// <summary>Whether the winner is significantly better than the default on the test problems.</summary>
    public bool IsSignificantlyBetter { get; internal init; }

    /// <summary>One sentence on the winner against the default.</summary>
    public string Verdict { get; internal init; } = "";

    /// <summary>What the command prints of it.</summary>
    public IReadOnlyList<TextBlock> Summary { get; internal init; } = [];
}
