namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>
/// Finds the least step that changes a rounded result, as a simulator's printed one. The usual differences of such a
/// result are all 0.
/// </summary>
internal sealed class Resolution(RunContext run, Iterate iterate)
{
    // Shares of each variable's magnitude. What is level over more than the last is a plateau, not rounding.
    private static readonly double[] Steps = [1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2];

    private readonly Points _probes = new(run, Steps.Length);

    public static int Cost => Steps.Length;

    /// <summary>The least step at which every result changes that any step changes; 0 if the finest does.</summary>
    public double Measure()
    {
        for (var probe = 0; probe < Steps.Length; probe++)
        {
            _probes[probe].CopyFrom(iterate.Point);
        }

        foreach (var variable in iterate.Variables)
        {
            var (x, range) = (iterate.Point.Values[variable], run.Space.Range.Values[variable]);
            var stride = run.Random.Uniform(0.5, 1) * Math.Min(range, Derivatives.Magnitude(x, range));
            var inward = x - run.Space.Lower.Values[variable] < range / 2 ? stride : -stride;
            for (var probe = 0; probe < Steps.Length; probe++)
            {
                _probes[probe].Values[variable] = x + (Steps[probe] * inward);
            }
        }

        run.Evaluate(_probes);
        var coarsest = FirstChange(constraint: -1);
        for (var k = 0; k < iterate.ConstraintCount; k++)
        {
            coarsest = Math.Max(coarsest, FirstChange(k));
        }

        return coarsest > 0 ? Steps[coarsest] : 0;
    }

    private int FirstChange(int constraint)
    {
        for (var probe = 0; probe < Steps.Length; probe++)
        {
            var changed =
                constraint < 0
                    ? _probes.Value(probe) != iterate.Value
                    : _probes.Constraints(probe)[constraint] != iterate.Constraints[constraint];
            if (changed)
            {
                return probe;
            }
        }

        return 0;
    }
}
