using Swarm.Operators.LocalSearches.Discrete;

namespace Swarm.Operators.Variations.Discrete;

[Component(
    "discrete-mutation",
    "Gives some discrete variables another value: a binary flips, a name becomes any other, and a value in an order "
        + "moves by a step whose logarithm is uniform.",
    Source = "Eiben, Smith, Introduction to Evolutionary Computing, 2015, chapter 4"
)]
internal sealed class DiscreteMutation(DiscreteMutation.Options options, RunContext run) : Variation
{
    internal sealed record Options
    {
        [Option("How many variables change on average. Each does with a chance of at most ½.", Min = 0, Default = "1")]
        public required Control Changes { get; init; }

        [Option("Whether a random one changes where otherwise none would.")]
        public bool Always { get; init; }
    }

    private readonly DiscreteVariables _variables = new(run);

    public override void Apply(Batch batch)
    {
        var integers = _variables.Integers;
        if (integers.Length == 0)
        {
            return;
        }

        var changes = options.Changes.For(batch);
        foreach (var member in batch.Members)
        {
            var x = batch.Candidates[member].Values;
            var (chance, changed) = (Math.Min(0.5, changes[member] / integers.Length), false);
            foreach (var j in integers)
            {
                if (run.Random.Uniform() < chance)
                {
                    (x[j], changed) = (Another(j, x[j]), true);
                }
            }

            if (options.Always && !changed)
            {
                var j = integers[run.Random.Index(integers.Length)];
                x[j] = Another(j, x[j]);
            }
        }
    }

    private double Another(int j, double x)
    {
        var (level, lower, upper) = (_variables.Level(j, x), _variables.Lower(j), _variables.Upper(j));
        if (_variables.IsUnordered(j))
        {
            var other = lower + run.Random.Index((int)(upper - lower));
            return other < level ? other : other + 1;
        }

        var room = level == lower || (level < upper && run.Random.Uniform() < 0.5) ? upper - level : lower - level;
        var step = Math.Floor(ScalarMath.Pow(Math.Abs(room) + 1, run.Random.Uniform()));
        return level + Math.CopySign(Math.Min(step, Math.Abs(room)), room);
    }
}
