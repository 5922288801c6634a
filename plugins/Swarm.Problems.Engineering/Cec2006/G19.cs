namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g19", "Cubic, with 5 quadratic inequalities.", Source = Sources.Cec2006)]
internal sealed class G19(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    private static readonly double[][] A =
    [
        [-16, 2, 0, 1, 0],
        [0, -2, 0, 0.4, 2],
        [-3.5, 0, 2, 0, 0],
        [0, -2, 0, -4, -1],
        [0, -9, -2, 1, -2.8],
        [2, 0, -4, 0, 0],
        [-1, -1, -1, -1, -1],
        [-1, -2, -3, -2, -1],
        [1, 2, 3, 4, 5],
        [1, 1, 1, 1, 1],
    ];
    private static readonly double[] B = [-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1];
    private static readonly double[][] C =
    [
        [30, -20, -10, 32, -10],
        [-20, 39, -6, -31, 32],
        [-10, -6, 10, -6, -10],
        [32, -31, -6, 39, -20],
        [-10, 32, -10, -20, 30],
    ];
    private static readonly double[] D = [4, 8, 10, 6, 2];
    private static readonly double[] E = [-15, -27, -36, -18, -12];

    public override IReadOnlyList<Variable> Variables { get; } = Numbered((15, 0, 10));

    protected override int StatedInequalities => 5;

    protected override double? StatedBest => 32.6555929502;

    public override double Cost => 90;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        var f = 0.0;
        for (var j = 1; j <= 5; j++)
        {
            var (linear, coupled) = (0.0, 0.0);
            for (var i = 1; i <= 10; i++)
            {
                linear += A[i - 1][j - 1] * x[i];
            }

            for (var i = 1; i <= 5; i++)
            {
                coupled += C[i - 1][j - 1] * x[10 + i];
            }

            g[j] = linear - 2 * coupled - 3 * D[j - 1] * Square(x[10 + j]) - E[j - 1];
            f += coupled * x[10 + j] + 2 * D[j - 1] * Cube(x[10 + j]);
        }

        for (var i = 1; i <= 10; i++)
        {
            f -= B[i - 1] * x[i];
        }

        return f;
    }
}
