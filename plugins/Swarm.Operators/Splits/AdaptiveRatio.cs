using Swarm.Operators.Algebra;

namespace Swarm.Operators.Splits;

[Component(
    "adaptive-ratio",
    "Two groups by rank. The first one's share is (1 − f₁/(f₁ + f₂) + d₁/(d₁ + d₂))/2, from each group's best "
        + "value f and summed distance d to its best.",
    Source = "Hong, Yu, Tao, Özcan, Woodward, Complex Intell. Syst., 2023"
)]
internal sealed class AdaptiveRatio(AdaptiveRatio.Options options, RunContext run) : RatioSplit(options, run)
{
    internal sealed record Options : RatioOptions
    {
        [Option("The generations between adaptations.", Min = 1, Default = "N/2")]
        public required Schedule Every { get; init; }
    }

    private readonly RunContext _run = run;

    protected override double? NewRatio()
    {
        if (_run.Generation % Math.Max(1, (long)options.Every.Next(_run)) != 0 || First.IsEmpty || Second.IsEmpty)
        {
            return null;
        }

        // The paper assumes positive values. Where they are not, they say nothing about the shares.
        var ((f1, d1), (f2, d2)) = (Measure(First), Measure(Second));
        var quality = f1 > 0 && f2 > 0 && double.IsFinite(f1 + f2) ? f1 / (f1 + f2) : 0.5;
        var diversity = d1 + d2 > 0 && double.IsFinite(d1 + d2) ? d1 / (d1 + d2) : 0.5;
        return (1 - quality + diversity) / 2;
    }

    private (double Value, double Distance) Measure(ReadOnlySpan<int> members)
    {
        var positions = _run.Population.Position;
        var (best, distance) = (positions.BestOf(members), 0.0);
        foreach (var member in members)
        {
            distance += Rows.Distance(positions[member], positions[best]);
        }

        return (positions.Value(best), distance);
    }
}
