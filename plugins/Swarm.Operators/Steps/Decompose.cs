using Swarm.Operators.Fronts;

namespace Swarm.Operators.Steps;

internal enum Scalar
{
    /// <summary>max w·f′, with each weight at least 10⁻⁶.</summary>
    Tchebycheff,

    /// <summary>The distance along the direction, plus a penalty times the distance from its line.</summary>
    BoundaryIntersection,
}

[Component(
    "decompose",
    "Gives each member a direction, along which the objectives become one. For each in turn it makes a child of two "
        + "neighbours, which replaces every neighbour that it beats in that one's direction. The population takes the "
        + "size of the lattice of directions.",
    Source = "Zhang, Li, IEEE Trans. Evol. Comput. 11(6), 2007",
    Resizes = true
)]
internal sealed class Decompose(Decompose.Options options, RunContext run) : Step
{
    private const double LeastWeight = 1e-6;
    private const double MarkedGain = 0.01;

    internal sealed record Options : ProposalOptions
    {
        [Option("The most directions, usually the population's size.", Min = 1, Max = Fronts.Directions.Most)]
        public required int Directions { get; init; }

        [Option("The size of a neighbourhood, the member included.", Min = 2, Max = 1000)]
        public int Neighbours { get; init; } = 20;

        [Option("The chance that the parents are neighbours, and not any members.", Min = 0, Max = 1)]
        public double Local { get; init; } = 0.9;

        [Option("How the objectives become one; by default tchebycheff for two, and else boundary-intersection.")]
        public Scalar? Scalar { get; init; }

        [Option("The penalty θ of boundary-intersection.", Min = 0)]
        public double Penalty { get; init; } = 5;

        [Option("Whether each objective is divided by its range in the population, so that its unit does not matter.")]
        public bool Normalize { get; init; } = true;
    }

    private readonly Scalar _scalar =
        options.Scalar ?? (run.Space.Objectives == 2 ? Scalar.Tchebycheff : Scalar.BoundaryIntersection);
    private readonly Trials _trials = new(run);
    private readonly Group _order = new(run);
    private readonly Group _neighbours = new(run);
    private readonly double[] _ideal = [.. Enumerable.Repeat(double.PositiveInfinity, run.Space.Objectives)];
    private readonly double[] _scales = new double[run.Space.Objectives];
    private readonly double[] _scaled = new double[run.Space.Objectives];
    private readonly Directions _directions = new(run, options.Directions, options.Neighbours);

    public override void Apply(Group group)
    {
        var population = run.Population;
        while (population.Count < _directions.Count)
        {
            population.Spawn([run.Random.Index(population.Count)]);
        }

        if (population.Count > _directions.Count)
        {
            population.Resize(_directions.Count);
        }

        MeasureRanges(population.Position);
        var order = _order.Set(population.All.Members);
        run.Random.Shuffle(order);
        foreach (var member in order)
        {
            _neighbours.Set(_directions.Neighbours(member));
            var pool = run.Random.Uniform() < options.Local ? _neighbours : population.All;
            var parent = pool.Members[run.Random.Index(pool.Count)];
            var children = options.Propose(_trials.Begin([parent], pool, population.Position, population.Position));
            foreach (var child in _trials.Evaluate())
            {
                if (children.Violation(child) == 0)
                {
                    TakeIn(children.Objectives(child));
                }

                ReplaceNeighbours(children, child);
            }
        }
    }

    private void MeasureRanges(Points positions)
    {
        var (members, greatest) = (run.Population.All, _scaled);
        positions.Least(members.Members, _ideal);
        _ideal.CopyTo(greatest, 0);
        positions.Greatest(members.Members, greatest);
        for (var m = 0; m < _scales.Length; m++)
        {
            var range = greatest[m] - _ideal[m];
            _scales[m] = options.Normalize && double.IsNormal(range) ? 1 / range : 1;
        }
    }

    /// <summary>
    /// Lowers the ideal point. A child that lowers it markedly widens the ranges too: those of a population that has
    /// shrunk to one end of the front would make every step away from there look huge.
    /// </summary>
    private void TakeIn(ReadOnlySpan<double> f)
    {
        var isMarked = false;
        for (var m = 0; m < f.Length; m++)
        {
            isMarked |= (_ideal[m] - f[m]) * _scales[m] > MarkedGain;
            _ideal[m] = Math.Min(_ideal[m], f[m]);
        }

        for (var m = 0; m < f.Length && isMarked && options.Normalize; m++)
        {
            _scales[m] = Math.Min(_scales[m], 1 / (f[m] - _ideal[m]));
        }
    }

    private void ReplaceNeighbours(Points children, int child)
    {
        var positions = run.Population.Position;
        foreach (var member in _neighbours.Members)
        {
            var wins =
                children.Violation(child) > 0 || positions.Violation(member) > 0
                    ? children.Violation(child) < positions.Violation(member)
                    : Scalarise(children.Objectives(child), member) < Scalarise(positions.Objectives(member), member);
            if (wins)
            {
                run.Population.MoveTo(member, children, child);
            }
        }
    }

    private double Scalarise(ReadOnlySpan<double> f, int direction)
    {
        var weights = _directions.Weights(direction);
        var most = 0.0;
        for (var m = 0; m < f.Length; m++)
        {
            _scaled[m] = (f[m] - _ideal[m]) * _scales[m];
            most = double.MaxNative(most, double.MaxNative(weights[m], LeastWeight) * _scaled[m]);
        }

        return _scalar == Scalar.Tchebycheff
            ? most
            : _directions.Along(direction, _scaled) + (options.Penalty * _directions.Across(direction, _scaled));
    }
}
