namespace Swarm.Operators.Acceptances;

[Component(
    "metropolis",
    "Keeps a candidate that is no worse, and one that is worse by Δ with probability exp(−Δ/T). Where the violations "
        + "differ, Δ is their difference.",
    Source = "Kirkpatrick, Gelatt, Vecchi, Science 220, 1983"
)]
internal sealed class Metropolis(Metropolis.Options options, RunContext run) : Acceptance
{
    internal sealed record Options
    {
        [Option("The temperature T, in the units of the objective.", Min = 0)]
        public required Schedule Temperature { get; init; }
    }

    public override bool Accepts(Fitness candidate, Fitness incumbent)
    {
        if (candidate <= incumbent)
        {
            return true;
        }

        // The distance is 0 where it is not finite, as it is to a failed evaluation.
        var (loss, temperature) = (Fitness.Distance(candidate, incumbent), options.Temperature.Next(run));
        return loss > 0 && temperature > 0 && run.Random.Uniform() < LaneMath.Exp(-loss / temperature)[0];
    }
}
