using Swarm.Formulas;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>A family whose members go to the slots from one on.</summary>
internal sealed record Fill(int Slot, Family Family);

/// <summary>
/// A model as it grows: its names, and the steps that compute its formulas into the slots of one array. The variables
/// take the first slots. Each step is checked as it is added.
/// </summary>
internal sealed class Worksheet
{
    private readonly Dictionary<string, Symbol> _symbols = new(StringComparer.Ordinal);
    private readonly List<Interval> _slots = [];
    private readonly List<Fill> _steps = [];
    private int _items;

    public Worksheet() => Tracer = new Tracer(_slots);

    public Tracer Tracer { get; }

    public Dictionary<string, NamedTable> Tables { get; } = new(StringComparer.Ordinal);

    public IEnumerable<string> Names => _symbols.Keys.Concat(Tables.Keys);

    /// <summary>The values that each slot can take.</summary>
    public IReadOnlyList<Interval> Slots => _slots;

    /// <summary>
    /// The rough time of one evaluation, in nanoseconds. An operation in a loop is far quicker than a step.
    /// </summary>
    public double Cost { get; private set; }

    public Symbol? Find(string name) => _symbols.GetValueOrDefault(name);

    public void Define(string name, Symbol symbol) => _symbols[name] = symbol;

    /// <summary>Adds slots that the caller fills, and returns the first.</summary>
    public int Reserve(params IEnumerable<Interval> values)
    {
        var first = _slots.Count;
        _slots.AddRange(values);
        Cost += 20.0 * (_slots.Count - first);
        return first;
    }

    /// <summary>Adds a step that computes a family, and returns the slot of its first member.</summary>
    /// <exception cref="FormulaException">An index can leave its range, or the model passes a limit.</exception>
    public int Add(Family family)
    {
        var (first, before) = (_slots.Count, Tracer.Operations);
        _slots.AddRange(Members(family, value => value));
        Cost += 20 + (family.Loops.Length > 0 || family.Body is Aggregate ? (Tracer.Operations - before) / 4.0 : 0);
        _steps.Add(new Fill(first, family));
        return first;
    }

    /// <summary>The members of a family that does not depend on the point.</summary>
    /// <inheritdoc cref="Add" path="/exception"/>
    public double[] Compute(Family family) => [.. Members(family, value => value.Low)];

    /// <summary>The code of all steps, which any number of threads may run, each on an array of its own.</summary>
    public Action<double[]> Compile() => CodeWriter.Compile(_steps);

    private List<T> Members<T>(Family family, Func<Interval, T> keep)
    {
        var members = new List<T>();
        Tracer.ForEach(
            family,
            _ =>
            {
                if (family.Loops is [var loop, ..] && ++_items > Limits.Items)
                {
                    throw new FormulaException(
                        loop.Offset,
                        $"With this, the model's lists pass the limit of {Limits.Items} items."
                    );
                }

                members.Add(keep(Tracer.Trace(family.Body)));
            }
        );
        return members;
    }
}
