namespace Acme;

/// <summary>A service of the plugin's own: random steps with a power-law tail, from the run's random source.</summary>
internal sealed class HeavyTails(RunContext run)
{
    /// <summary>A symmetric α-stable number (Chambers, Mallows, Stuck, J. Amer. Statist. Assoc. 71, 1976).</summary>
    public double Stable(double alpha)
    {
        var angle = Math.PI * (run.Random.Uniform() - 0.5);
        var exponential = -ScalarMath.Log(run.Random.Uniform());
        return ScalarMath.Sin(alpha * angle)
            / ScalarMath.Pow(ScalarMath.Cos(angle), 1 / alpha)
            * ScalarMath.Pow(ScalarMath.Cos((1 - alpha) * angle) / exponential, (1 - alpha) / alpha);
    }
}
