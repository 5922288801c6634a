namespace Swarm.Framework;

/// <summary>A tuning as it was written. <see cref="Optimizer.PlanTuning"/> checks it. It is immutable.</summary>
public sealed class TuningDefinition
{
    private TuningDefinition(ExperimentDefinition text) => Text = text;

    /// <summary>It is read and overridden just as an experiment is.</summary>
    internal ExperimentDefinition Text { get; }

    /// <summary>Reads a tuning file.</summary>
    public static TuningDefinition FromFile(string path) => new(ExperimentDefinition.FromFile(path));

    /// <summary>Reads the text of a tuning file.</summary>
    public static TuningDefinition FromYaml(string yaml) => new(ExperimentDefinition.FromYaml(yaml, "tuning"));

    /// <inheritdoc cref="ExperimentDefinition.With"/>
    public TuningDefinition With(string key, object value) => new(Text.With(key, value));

    /// <inheritdoc cref="ExperimentDefinition.WithOverrides"/>
    public TuningDefinition WithOverrides(IEnumerable<string> assignments) => new(Text.WithOverrides(assignments));
}
