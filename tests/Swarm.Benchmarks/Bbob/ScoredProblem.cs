using System.Globalization;

namespace Swarm.Benchmarks.Bbob;

/// <summary>What a solver is shown in place of the value.</summary>
internal enum Distortion
{
    None,

    /// <summary>The error times exp(0.01·N(0, 1)), as in the moderate functions of BBOB's noisy suite.</summary>
    RelativeNoise,

    /// <summary>The error times exp(0.3·N(0, 1)).</summary>
    StrongNoise,

    /// <summary>The value plus 0.01·N(0, 1).</summary>
    AddedNoise,

    /// <summary>The error, printed with four significant digits.</summary>
    FourDigits,

    /// <summary>The value, printed with six significant digits, as C's %g does.</summary>
    SixDigits,
}

/// <summary>A BBOB function that notes the true error of every point, whatever the solver is shown.</summary>
internal sealed class ScoredProblem(Problem function, Distortion distortion, int seed) : Problem
{
    public const double LastTarget = 1e-8;

    private const int Targets = 51;

    private readonly double _least = function.BestKnown.Value;
    private readonly RandomSource _noise = new(~(ulong)seed);
    private readonly List<(long Evaluations, double Error)> _records = [(0, double.PositiveInfinity)];

    public override IReadOnlyList<Variable> Variables => function.Variables;

    public long Evaluations { get; private set; }

    public bool IsSolved => _records[^1].Error <= LastTarget;

    /// <summary>The percentage of the targets 10², 10^1.8, …, 10⁻⁸ that an error reaches.</summary>
    public static double Share(double error) =>
        100.0 * Enumerable.Range(0, Targets).Count(k => error <= Math.Pow(10, 2 - (k / 5.0))) / Targets;

    /// <summary>The share of the best point among the first so many.</summary>
    public double ShareWithin(long evaluations) =>
        Share(_records.Last(record => record.Evaluations <= evaluations).Error);

    public override void Evaluate(ProblemBatch batch)
    {
        function.Evaluate(batch);
        foreach (ref var value in batch.Values)
        {
            Evaluations++;
            if (value - _least < _records[^1].Error)
            {
                _records.Add((Evaluations, value - _least));
            }

            value = Shown(value);
        }
    }

    private double Shown(double value) =>
        distortion switch
        {
            Distortion.RelativeNoise => _least + ((value - _least) * Math.Exp(0.01 * _noise.Normal())),
            Distortion.StrongNoise => _least + ((value - _least) * Math.Exp(0.3 * _noise.Normal())),
            Distortion.AddedNoise => value + (0.01 * _noise.Normal()),
            Distortion.FourDigits => Printed(value - _least, "G4"),
            Distortion.SixDigits => Printed(value, "G6"),
            _ => value,
        };

    private static double Printed(double value, string format) =>
        double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
