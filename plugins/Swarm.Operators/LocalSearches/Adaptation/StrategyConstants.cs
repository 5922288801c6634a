namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// The default constants of CMA-ES (Hansen, The CMA Evolution Strategy: A Tutorial, 2016, table 1). The active and the
/// diagonal form have pycma's where those differ.
/// </summary>
internal sealed class StrategyConstants
{
    /// <summary>For n variables and λ samples per generation.</summary>
    public StrategyConstants(int n, int size, bool active = false, bool diagonal = false)
    {
        Size = size;
        double Raw(int rank) => ScalarMath.Log((size + 1) / 2.0) - ScalarMath.Log(rank);
        double[] raw = [.. Enumerable.Range(1, size / 2).Select(Raw)];
        var total = raw.Sum();
        Weights = [.. raw.Select(weight => weight / total)];
        var mass = Mass = 1 / Weights.Sum(weight => weight * weight);
        StepRate = (mass + 2) / (n + mass + (active ? 3 : 5));
        StepDamping = 1 + (2 * Math.Max(0, Math.Sqrt((mass - 1) / (n + 1)) - 1)) + StepRate;
        if (diagonal)
        {
            PathRate = Math.Min(1, (1 + (1.0 / n) + (mass / n)) / (Math.Sqrt(n) + (1.0 / n) + (2 * mass / n)));
            RankOneRate = 1 / (n + (2 * Math.Sqrt(n)) + (mass / n));
            RankMuRate = Math.Min(1 - RankOneRate, (mass - 1.75 + (1 / mass)) / (n + (4 * Math.Sqrt(n)) + (mass / 2)));
        }
        else
        {
            PathRate = (4 + (mass / n)) / (n + 4 + (2 * mass / n));
            RankOneRate = (active ? Math.Min(1, size / 6.0) : 1) * 2 / (((n + 1.3) * (n + 1.3)) + mass);
            RankMuRate = Math.Min(
                1 - RankOneRate,
                2 * (mass - (active ? 1.75 : 2) + (1 / mass)) / (((n + 2.0) * (n + 2.0)) + mass)
            );
        }

        NegativeWeights = active
            ? ScaleNegative([.. Enumerable.Range(size - (size / 2) + 1, size / 2).Select(Raw)], n, diagonal)
            : [];
        ExpectedLength = Math.Sqrt(n) * (1 - (1 / (4.0 * n)) + (1 / (21.0 * n * n)));
    }

    /// <summary>λ.</summary>
    public int Size { get; }

    /// <summary>The weights of the best μ = ⌊λ/2⌋ samples, which sum to 1.</summary>
    public double[] Weights { get; }

    /// <summary>The weights of the worst μ samples, the worst last. Only the active form has any.</summary>
    public double[] NegativeWeights { get; }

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

    // The last limit keeps a full matrix positive definite. A diagonal one stays so by the form of its update.
    private double[] ScaleNegative(double[] raw, int n, bool diagonal)
    {
        var total = -raw.Sum();
        var mass = total * total / raw.Sum(weight => weight * weight);
        var sum = Math.Min(1 + (RankOneRate / RankMuRate), 1 + (2 * mass / (Mass + 2)));
        sum = diagonal ? sum : Math.Min(sum, (1 - RankOneRate - RankMuRate) / (n * RankMuRate));
        return [.. raw.Select(weight => sum * weight / total)];
    }
}
