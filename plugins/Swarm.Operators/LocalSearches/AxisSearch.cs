using Swarm.Operators.LocalSearches.Axes;

namespace Swarm.Operators.LocalSearches;

[Component(
    "axis-search",
    "Searches the whole range of every variable on its own, by parabolas near a minimum and by halving the most "
        + "promising interval elsewhere. It suits a sum of terms in one variable each, and knows no constraints.",
    Source = "Baudiš, Pošík, GECCO 2015 (Brent–STEP); Langerman, Seront, Bersini, IEEE ICEC 1994"
)]
internal sealed class AxisSearch : LocalSearch
{
    internal sealed record Options
    {
        [Option("A variable with several minima is left after so many trials without a gain.", Min = 1, Max = 400)]
        public int Patience { get; init; } = 200;
    }

    private readonly int[] _variables;
    private readonly Profile[] _profiles;
    private readonly Profile[] _probed;
    private readonly AxisProbes _probes;
    private readonly Points _combined;

    public AxisSearch(Options options, RunContext run)
    {
        _variables = FreeVariables.Continuous(run.Space, keepsMatrix: false);
        _profiles = Array.ConvertAll(
            _variables,
            j => new Profile(run.Space.Lower.Values[j], run.Space.Upper.Values[j], options.Patience)
        );
        (_probed, _probes) = (new Profile[_variables.Length], new AxisProbes(run, _variables.Length));
        _combined = new Points(run, 1);
    }

    public override void Improve(RunContext run, Points start)
    {
        var here = start[0];
        var value = start.Value(0);
        run.Space.Clamp(here);
        for (var j = 0; j < _variables.Length; j++)
        {
            _profiles[j].Begin(here.Values[_variables[j]]);
        }

        while (double.IsFinite(value) && Propose(value, run.Remaining - 1) is var count and > 0)
        {
            _probes.Evaluate(here, count);
            value = Move(run, here, value, count);
        }
    }

    // One trial on each axis that wants one. They are a single batch, since all start from the same point.
    private int Propose(double value, long most)
    {
        var count = 0;
        for (var j = 0; j < _variables.Length && count < most; j++)
        {
            if (_profiles[j].Next(value) is { } coordinate)
            {
                (_probed[count], _probes[count]) = (_profiles[j], (_variables[j], coordinate));
                count++;
            }
        }

        return count;
    }

    // All gains are taken at once. Where variables interact and that is worse, only the greatest is.
    private double Move(RunContext run, Row here, double value, int count)
    {
        var values = _probes.Values;
        var (best, gains) = (0, 0);
        _combined[0].CopyFrom(here);
        for (var probe = 0; probe < count; probe++)
        {
            best = values[probe] < values[best] ? probe : best;
            if (values[probe] < value)
            {
                _combined[0].Values[_probes[probe].Variable] = _probes[probe].Coordinate;
                gains++;
            }
        }

        if (gains > 1)
        {
            run.Evaluate(_combined);
        }

        var takesAll = gains > 1 && _combined.Value(0) <= values[best];
        for (var probe = 0; probe < count; probe++)
        {
            var (variable, coordinate) = _probes[probe];
            var isTaken = values[probe] < value && (takesAll || probe == best);
            var change = Math.Abs(values[probe] - value);
            _probed[probe].Add(coordinate, isTaken ? -change : change);
            here.Values[variable] = isTaken ? coordinate : here.Values[variable];
        }

        return takesAll ? _combined.Value(0) : Math.Min(value, values[best]);
    }
}
