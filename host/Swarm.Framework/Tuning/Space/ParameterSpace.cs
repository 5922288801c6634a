using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Text;

namespace Swarm.Tuning.Space;

/// <summary>The parameters that are tuned, and when each of them is.</summary>
internal sealed class ParameterSpace
{
    private const int MostParameters = 200;

    private readonly Dependency?[] _conditions;

    /// <summary>Each parameter comes after those that its condition asks about.</summary>
    private readonly List<int> _order = [];

    /// <summary>It is of use only if it adds no fault.</summary>
    public ParameterSpace(Setting section, Catalogue catalogue, Faults faults)
    {
        var entries = section.Entries is { Count: >= 1 and <= MostParameters } given ? given : [];
        if (entries.Count == 0)
        {
            faults.Add(
                section.Location,
                $"'parameters' needs 1 to {MostParameters} names, each with a range or values, as in size: {{ min: 5, "
                    + $"max: 200 }}."
            );
        }

        var before = faults.Count;
        Parameters = [.. entries.Select(entry => Read(entry.Key, entry.Value, catalogue, faults))];
        var areSound = faults.Count == before;
        _conditions =
        [
            .. Parameters.Select(parameter =>
                areSound && parameter.Condition is { } condition
                    ? faults.Try(condition.Location, () => new Dependency(condition, Parameters))
                    : null
            ),
        ];
        Order(faults);
    }

    public IReadOnlyList<TunedParameter> Parameters { get; }

    /// <summary>A value for each parameter whose condition holds, and NaN for the others.</summary>
    public double[] Fill(Func<int, double> choose)
    {
        var values = new double[Parameters.Count];
        foreach (var index in _order)
        {
            values[index] = _conditions[index]?.Holds(values) == false ? double.NaN : choose(index);
        }

        return values;
    }

    private static TunedParameter Read(Setting key, Setting node, Catalogue catalogue, Faults faults)
    {
        if (node.Entries is null)
        {
            faults.Add(
                key.Location,
                $"'{key.Text}' needs {{ min: …, max: … }} or {{ values: […] }}, but has {node.Kind}. Fix a value "
                    + $"under 'algorithm', with 'use' and 'parameters'."
            );
            return new(key, new());
        }

        var before = faults.Count;
        var parameter = new TunedParameter(
            key,
            new Binder(catalogue, new BindingScope(), faults).Read<ParameterEntry>(node, $"the parameter '{key.Text}'")
        );
        if (faults.Count == before && parameter.Fault is { } fault)
        {
            faults.Add(key.Location, $"'{key.Text}' {fault}");
        }

        return parameter;
    }

    private void Order(Faults faults)
    {
        var waiting = Enumerable.Range(0, Parameters.Count).ToList();
        while (waiting.FindIndex(index => _conditions[index]?.On.All(_order.Contains) != false) is >= 0 and var ready)
        {
            _order.Add(waiting[ready]);
            waiting.RemoveAt(ready);
        }

        if (waiting.Count > 0)
        {
            faults.Add(
                Parameters[waiting[0]].Location,
                $"The conditions of {Words.List(waiting.Select(index => $"'{Parameters[index].Name}'"))} depend on "
                    + $"themselves."
            );
        }
    }
}
