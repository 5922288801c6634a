namespace Swarm.Problems.Engineering.Cec2006;

internal enum EqualityRule
{
    TwoSided,
    OneSided,
}

/// <summary>A problem of the suite, under the suite's rule for equalities or under one that some paper used.</summary>
internal abstract class Cec2006Problem(Cec2006Problem.Options options) : ConstrainedProblem
{
    internal sealed record Options
    {
        [Option("Whether an equality holds where |h|, or h alone, is at most the tolerance. The suite has two sides.")]
        public EqualityRule Equalities { get; init; }

        [Option("That tolerance. Under another rule than the suite's, no best value is known.", Min = 0, Max = 1e6)]
        public double Tolerance { get; init; } = 1e-4;
    }

    public sealed override int Inequalities => StatedInequalities + StatedEqualities - Equalities;

    public sealed override int Equalities => IsOneSided ? 0 : StatedEqualities;

    public sealed override double EqualityTolerance => options.Tolerance;

    public sealed override double? BestKnown => StatedEqualities == 0 || options == new Options() ? StatedBest : null;

    protected virtual int StatedInequalities => 0;

    protected virtual int StatedEqualities => 0;

    protected virtual double? StatedBest => null;

    private bool IsOneSided => options.Equalities == EqualityRule.OneSided;

    protected sealed override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        var h = constraints[StatedInequalities..];
        var value = Evaluate(new Point(x), new Constraints(constraints[..StatedInequalities]), new Constraints(h));
        for (var k = 0; IsOneSided && k < h.Length; k++)
        {
            h[k] -= options.Tolerance;
        }

        return value;
    }
}
