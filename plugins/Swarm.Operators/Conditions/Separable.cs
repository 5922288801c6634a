using Swarm.Operators.LocalSearches;

namespace Swarm.Operators.Conditions;

[Component(
    "separable",
    "Holds if the objective is a sum of terms in one real variable each, and there are no constraints. Finding out "
        + "takes 3 evaluations if most variables interact, and 1 + 2·⌈log₂ D⌉ at the most.",
    Source = "The test of differential grouping: Omidvar, Li, Mei, Yao, IEEE Trans. Evol. Comput. 18(3), 2014"
)]
internal sealed class Separable(RunContext run) : Condition
{
    private const double Tolerance = 1e-11;

    private readonly int[] _variables = FreeVariables.Continuous(run.Space, keepsMatrix: false);
    private readonly Points _points = new(run, 3);
    private bool? _holds;

    public override bool Holds(Group group) =>
        _holds ??=
            run.Space.Inequalities + run.Space.Equalities == 0 && AddsUp(run.Population.Position, group.Members[0]);

    // In such a sum, two points that swap some coordinates keep their total. Swapping by each bit of the variables'
    // numbers parts every two of them at least once.
    private bool AddsUp(Points positions, int member)
    {
        Row here = positions[member],
            there = _points[0];
        there.CopyFrom(here);
        foreach (var j in _variables)
        {
            there.Values[j] = run.Random.Uniform(run.Space.Lower.Values[j], run.Space.Upper.Values[j]);
        }

        for (var bit = 1; bit < _variables.Length; bit *= 2)
        {
            _points[1].CopyFrom(here);
            _points[2].CopyFrom(there);
            for (var place = 0; place < _variables.Length; place++)
            {
                if ((place & bit) != 0)
                {
                    var j = _variables[place];
                    (_points[1].Values[j], _points[2].Values[j]) = (there.Values[j], here.Values[j]);
                }
            }

            run.Evaluate(_points, bit == 1 ? [0, 1, 2] : [1, 2]);
            var (a, b, c, d) = (positions.Value(member), _points.Value(0), _points.Value(1), _points.Value(2));
            if (!(Math.Abs(a + b - c - d) < Tolerance * (Math.Abs(a) + Math.Abs(b))) || a == b)
            {
                return false;
            }
        }

        return true;
    }
}
