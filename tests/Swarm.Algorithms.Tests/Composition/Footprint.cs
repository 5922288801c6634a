using Swarm.Framework;
using Swarm.Hosting.Runs;

namespace Swarm.Algorithms.Tests.Composition;

internal enum Terrain
{
    Rugged,
    Smooth,
    Constrained,
    Mixed,
    Plateaus,
    Fit,
    Noisy,
    TwoObjectives,
    ThreeObjectives,
}

/// <summary>
/// What a problem saw of a run. Two runs with the same hash evaluated the same points in the same order.
/// </summary>
internal sealed record Footprint(long Calls, long Strays, ulong Hash, StopReason Stop)
{
    public static Footprint Of(
        string recipe,
        Terrain terrain = Terrain.Rugged,
        long budget = 3000,
        string parameters = "",
        bool budgetIsDefault = false
    )
    {
        var problem = new Witness(terrain);
        var request = TestHost.Request(recipe, new ProblemPlan("test", problem, _ => problem), budget, 3, parameters);
        var result = TestHost.Host.Run(request with { BudgetIsDefault = budgetIsDefault });
        return new Footprint(problem.Calls, problem.Strays, problem.Hash, result.Stop);
    }

    /// <summary>Why a recipe is refused before any run, or null.</summary>
    public static InputException Refusal(
        string recipe,
        Terrain terrain = Terrain.Rugged,
        long budget = 3000,
        string parameters = ""
    )
    {
        var problem = new Witness(terrain);
        try
        {
            TestHost.Request(recipe, new ProblemPlan("test", problem, _ => problem), budget, parameters: parameters);
            return null;
        }
        catch (InputException refusal)
        {
            return refusal;
        }
    }

    public static bool Accepts(string recipe, Terrain terrain) => Refusal(recipe, terrain) is null;

    private sealed class Witness(Terrain terrain) : PointProblem
    {
        private readonly RandomSource _noise = new(1);

        public long Calls { get; private set; }

        public long Strays { get; private set; }

        public ulong Hash { get; private set; }

        public override IReadOnlyList<Variable> Variables { get; } =
            terrain == Terrain.Mixed
                ?
                [
                    new("real", -5, 3),
                    new("wide", 1e-6, 10),
                    new("decades", 1e-3, 10) { IsLogarithmic = true },
                    new("fixed", 1, 1),
                    new("whole", -4, 9) { IsInteger = true },
                    Variable.OneOf("choice", 0.5, 1, 4),
                    Variable.OneOf("name", "a", "b", "c"),
                    .. Variable.Binary("bit").Repeat(3),
                    .. Variable.Permutation("order", 6),
                ]
                : Variable.Box(5, -5, 3);

        public override int Inequalities => terrain == Terrain.Constrained ? 1 : 0;

        public override int Equalities => Inequalities;

        public override int Objectives =>
            terrain switch
            {
                Terrain.TwoObjectives => 2,
                Terrain.ThreeObjectives => 3,
                _ => 1,
            };

        public override bool IsNoisy => terrain == Terrain.Noisy;

        public override DataFit Fit { get; } = terrain == Terrain.Fit ? new Waves() : null;

        protected override double Evaluate(ReadOnlySpan<double> x, Span<double> details)
        {
            var (bowl, ripples) = (0.0, 0.0);
            Calls++;
            for (var j = 0; j < x.Length; j++)
            {
                Strays += x[j] >= Variables[j].Lower && x[j] <= Variables[j].Upper ? 0 : 1;
                Hash = (ulong.RotateLeft(Hash, 5) ^ BitConverter.DoubleToUInt64Bits(x[j])) * 0x9E3779B97F4A7C15;
                bowl += (j + 1) * (x[j] - 0.7) * (x[j] - 0.7);
                ripples += 9 * Math.Abs(x[j] - Math.Round(x[j]));
            }

            for (var k = 0; k < details.Length; k++)
            {
                details[k] =
                    terrain == Terrain.Constrained ? (x[k] * x[k]) + x[k + 1] - 0.5 : bowl + (40 * Math.Abs(x[k] + 3));
            }

            return terrain switch
            {
                Terrain.Smooth => bowl + (30 * (x[1] - (x[0] * x[0])) * (x[1] - (x[0] * x[0]))),
                Terrain.Plateaus => x[0] < -3 ? double.NaN : Math.Floor(bowl / 10) - 3,
                Terrain.Fit => Fit.Value(x),
                Terrain.Noisy => bowl + _noise.Normal(),
                _ => bowl + ripples,
            };
        }
    }

    private sealed class Waves() : DataFit([1, 3, -2, 0.5, 4, 2, -1])
    {
        public override void Predict(ReadOnlySpan<double> x, Span<double> predicted)
        {
            for (var t = 0; t < predicted.Length; t++)
            {
                predicted[t] = (x[0] * ScalarMath.Sin((x[1] * t) + x[2])) + (x[3] * x[4] * t);
            }
        }
    }
}
