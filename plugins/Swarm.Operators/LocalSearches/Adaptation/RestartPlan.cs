namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>One descent: its λ, the factor on the first σ, and its most evaluations.</summary>
internal readonly record struct Descent(int Size, double StepFactor, long Allowance);

/// <summary>Sizes the descents, by IPOP or by BIPOP as pycma has it.</summary>
internal sealed class RestartPlan(RunContext run, int n, StrategyOptions options)
{
    // After this many large descents the sizes begin again, and no generation grows past this many numbers.
    private const int Sizes = 10;
    private const int MostCoordinates = 1 << 21;

    private long _doublings;
    private long _spentOnSmall;
    private long _spentOnLarge;
    private bool _isSmall;

    public void Reset() => (_doublings, _spentOnSmall, _spentOnLarge) = (0, 0, 0);

    public Descent Next()
    {
        if (options.Regime == Regime.Bipop && _spentOnSmall < _spentOnLarge)
        {
            var (u, v) = (run.Random.Uniform(), run.Random.Uniform());
            _isSmall = true;
            return new Descent(
                SizeAfter((_doublings - 1) % Sizes * u * u),
                ScalarMath.Pow(10, -2 * v),
                _spentOnLarge / 2
            );
        }

        _isSmall = _doublings == 0;
        return new Descent(SizeAfter(_doublings++ % Sizes), 1, long.MaxValue);
    }

    /// <summary>Notes what the latest descent cost.</summary>
    public void Charge(long evaluations) => (_isSmall ? ref _spentOnSmall : ref _spentOnLarge) += evaluations;

    // Selection needs two samples.
    private int SizeAfter(double doublings)
    {
        var first = Math.Max(2, options.Size ?? StrategyConstants.DefaultSize(n));
        return (int)
            Math.Min(
                first * ScalarMath.Pow(options.Growth, doublings),
                Math.Max(first, MostCoordinates / (run.Space.Dimension + 8))
            );
    }
}
