using Swarm.Hosting.Configuration;

namespace Swarm.Framework;

/// <summary>
/// An experiment as it was written, in a file or in C#. <see cref="Optimizer.Plan"/> checks it. It is immutable.
/// </summary>
public sealed class ExperimentDefinition
{
    /// <summary>
    /// Each entry is a name, a path, or a mapping in YAML, as in <c>{ use: classic/rastrigin, dimension: 10 }</c>.
    /// </summary>
    public ExperimentDefinition(string name, IEnumerable<string> algorithms, IEnumerable<string> problems)
    {
        static Setting List(string key, IEnumerable<string> entries) =>
            new(new SourceLocation(key))
            {
                Items =
                [
                    .. entries.Select((entry, k) => YamlReader.ReadValue(entry, new SourceLocation($"{key}[{k}]"))),
                ],
            };

        Source = new Setting(new SourceLocation(name))
            .With("name", Settings.Text("name", name))
            .With("algorithms", List("algorithms", algorithms))
            .With("problems", List("problems", problems));
    }

    internal ExperimentDefinition(Setting source, IReadOnlyList<InputFault>? faults = null) =>
        (Source, Faults) = (source, faults ?? []);

    internal Setting Source { get; }

    /// <summary>Faults that leave the rest readable, and so are reported with those of the plan.</summary>
    internal IReadOnlyList<InputFault> Faults { get; } = [];

    /// <summary>Reads an experiment file.</summary>
    public static ExperimentDefinition FromFile(string path) => Gather(faults => YamlReader.ReadFile(path, faults), []);

    /// <summary>Reads the text of an experiment file.</summary>
    public static ExperimentDefinition FromYaml(string yaml) => FromYaml(yaml, "experiment");

    /// <summary>
    /// The same with one value replaced. The key may be a path, as in <c>algorithms.0.label</c>; text is read as YAML.
    /// </summary>
    public ExperimentDefinition With(string key, object value) =>
        Gather(
            faults => Overrides.Apply(Source, [$"{key}={Overrides.AsYaml(value)}"], faults, withEnvironment: false),
            Faults
        );

    /// <summary>
    /// The same as the command overrides it: by SWARM_SET_ variables, and then by assignments such as <c>runs=5</c>.
    /// </summary>
    public ExperimentDefinition WithOverrides(IEnumerable<string> assignments) =>
        Gather(faults => Overrides.Apply(Source, assignments, faults), Faults);

    internal static ExperimentDefinition FromYaml(string yaml, string name) =>
        Gather(faults => YamlReader.ReadText(yaml, name, faults), []);

    private static ExperimentDefinition Gather(Func<Faults, Setting> read, IReadOnlyList<InputFault> earlier)
    {
        var faults = new Faults();
        var source = read(faults);
        try
        {
            faults.ThrowIfAny();
            return new ExperimentDefinition(source, earlier);
        }
        catch (InputException error)
        {
            return new ExperimentDefinition(source, [.. earlier, .. error.Faults]);
        }
    }
}
