namespace Swarm.Hosting.Conformance;

/// <summary>The kinds of problem that a component may insist on, the commonest first.</summary>
internal enum BowlKind
{
    Plain,
    TwoObjectives,
    Permutation,
    Fit,
}

/// <summary>A sphere in a box that leaves out the origin, with its least point on a bound.</summary>
internal sealed class Bowl(
    BowlKind kind,
    int dimension,
    bool constrained = false,
    bool oneFixed = false,
    bool halfUndefined = false
) : PointProblem
{
    private readonly Offsets _offsets = new(dimension, halfUndefined);

    public BowlKind Kind => kind;

    public override IReadOnlyList<Variable> Variables { get; } =
        kind == BowlKind.Permutation
            ? Variable.Permutation("x", dimension)
            :
            [
                .. Enumerable
                    .Range(1, dimension)
                    .Select(j => new Variable($"x{j}", j, oneFixed && j == 2 ? j : j + 10)),
            ];

    public override int Inequalities => constrained ? 1 : 0;

    public override int Equalities => constrained ? 1 : 0;

    public override int Objectives => kind == BowlKind.TwoObjectives ? 2 : 1;

    public override DataFit? Fit => kind == BowlKind.Fit ? _offsets : null;

    protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        if (constrained)
        {
            (constraints[0], constraints[1]) = (8 - x[0] - x[1], x[0] - x[2] + 1);
        }

        if (kind == BowlKind.TwoObjectives)
        {
            constraints[^1] = -x[^1];
        }

        // A sphere is the same in every order, so a permutation is also judged by its first item.
        return _offsets.Value(x) + (kind == BowlKind.Permutation ? x[0] : 0);
    }

    private sealed class Offsets(int dimension, bool halfUndefined) : DataFit([.. Enumerable.Repeat(2.5, dimension)])
    {
        public override void Predict(ReadOnlySpan<double> x, Span<double> predicted)
        {
            x.CopyTo(predicted);
            if (halfUndefined && x[0] > 6)
            {
                predicted[0] = double.NaN;
            }
        }
    }
}
