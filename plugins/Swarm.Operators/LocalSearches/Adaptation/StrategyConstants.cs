namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// The default constants of CMA-ES (Hansen, The CMA Evolution Strategy: A Tutorial, 2016, table 1), with positive
/// weights only.
/// </summary>
internal sealed class StrategyConstants
{
    /// <summary>For n variables and λ samples per generation.</summary>
    public StrategyConstants(int n, int size)
    {
        Size = size;
        double[] raw =
        [
            .. Enumerable.Range(1, size / 2).Select(rank => ScalarMath.Log((size + 1) / 2.0) - ScalarMath.Log(rank)),
        ];
        var total = raw.Sum();
        Weights = [.. raw.Select(weight => weight / total)];
        var mass = Mass = 1 / Weights.Sum(weight => weight * weight);
        StepRate = (mass + 2) / (n + mass + 5);
        StepDamping = 1 + (2 * Math.Max(0, Math.Sqrt((mass - 1) / (n + 1)) - 1)) + StepRate;
        PathRate = (4 + (mass / n)) / (n + 4 + (2 * mass / n));
        RankOneRate = 2 / (((n + 1.3) * (n + 1.3)) + mass);
        RankMuRate = Math.Min(1 - RankOneRate, 2 * (mass - 2 + (1 / mass)) / (((n + 2.0) * (n + 2.0)) + mass));
        ExpectedLength = Math.Sqrt(n) * (1 - (1 / (4.0 * n)) + (1 / (21.0 * n * n)));
    }

    /// <summary>λ.</summary>
    public int Size { get; }

    /// <summary>The weights of the best μ = ⌊λ/2⌋ samples, which sum to 1.</summary>
    public double[] Weights { get; }

    /// <summary>μ_eff.</summary>
    public double Mass { get; }

    /// <summary>c_σ.</summary>
    public double StepRate { get; }

    /// <summary>d_σ.</summary>
    public double StepDamping { get; }

    /// <summary>c_c.</summary>
    public double PathRate { get; }

    /// <summary>c₁.</summary>
    public double RankOneRate { get; }

    /// <summary>c_μ.</summary>
    public double RankMuRate { get; }

    /// <summary>E‖N(0, I)‖.</summary>
    public double ExpectedLength { get; }

    public static int DefaultSize(int n) => 4 + (int)(3 * ScalarMath.Log(Math.Max(1, n)));
}
