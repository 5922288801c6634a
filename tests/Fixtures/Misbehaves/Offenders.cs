namespace Misbehaves;

/// <summary>Moves the first coordinate of each member by a step of the subclass's choosing.</summary>
internal abstract class Nudge : Variation
{
    public override void Apply(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            batch.Candidates[member].Values[0] += Step(batch);
        }
    }

    protected abstract double Step(Batch batch);
}

[Component("sound", "Keeps every rule.")]
internal sealed class Sound : Nudge
{
    protected override double Step(Batch batch) => batch.Random.Normal();
}

[Component("shared-random", "Draws from the process's generator.")]
internal sealed class SharedRandom : Nudge
{
    protected override double Step(Batch batch) => Random.Shared.NextDouble();
}

[Component("fixed-seed", "Repeats itself, but ignores the run's seed.")]
internal sealed class FixedSeed : Nudge
{
    private readonly Random _random = new(42);

    protected override double Step(Batch batch) => _random.NextDouble();
}

[Component("static-field", "Counts its calls across runs.")]
internal sealed class StaticField : Nudge
{
    private static int s_calls;

    protected override double Step(Batch batch) => 1.0 / ++s_calls;
}

[Component("static-buffer", "Clears its shared state for each run, which fails when runs overlap.")]
internal sealed class StaticBuffer : Nudge
{
    private static readonly int[] Calls = [0];

    public StaticBuffer() => Calls[0] = 0;

    protected override double Step(Batch batch) => 1.0 / ++Calls[0];
}

[Component("second-coordinate", "Takes D to be 2 at least.")]
internal sealed class SecondCoordinate : Nudge
{
    protected override double Step(Batch batch) => batch.Candidates[batch.Members[0]].Values[1];
}

[Component("finite-only", "Takes every value to be finite.")]
internal sealed class FiniteOnly : Nudge
{
    protected override double Step(Batch batch) =>
        checked((int)batch.Parents.Value(batch.Parents.WorstOf(batch.Members))) / 100.0;
}

[Component("counts-from-zero", "Takes its members to be the first ones.")]
internal sealed class CountsFromZero : Variation
{
    public override void Apply(Batch batch)
    {
        for (var i = 0; i < batch.Members.Length; i++)
        {
            batch.Candidates[i].Values[0] += batch.Random.Normal();
        }
    }
}

[Component("speeds-everyone", "Writes to the whole population.")]
internal sealed class SpeedsEveryone : Step
{
    public override void Apply(Group group) => group.Run.Population.Velocity[0].Values[0]++;
}

[Component("at-origin", "Takes the box to hold the origin.")]
internal sealed class AtOrigin : Initializer
{
    public override void Fill(RunContext run, Matrix points)
    {
        for (var i = 0; i < points.Rows; i++)
        {
            points[i].Values.Clear();
        }
    }
}

[Component("fixture/drifting", "Its value depends on how many points came before.")]
internal sealed class Drifting : PointProblem
{
    private int _calls;

    public override IReadOnlyList<Variable> Variables { get; } = Variable.Box(1, 0, 1);

    protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints) => x[0] + _calls++;
}

[Component("crashes-when-built", "Its constructor reads past the end of an array.")]
internal sealed class CrashesWhenBuilt(RunContext run) : Nudge
{
    private readonly double _weight = (new double[1])[run.Space.Dimension];

    protected override double Step(Batch batch) => _weight;
}

[Component("crashes-on-a-line", "Its constructor takes there to be two coordinates.")]
internal sealed class CrashesOnALine(RunContext run) : Nudge
{
    private readonly double _weight = run.Space.Range.Values[1];

    protected override double Step(Batch batch) => _weight;
}

[Component("refuses", "Has a reason not to run.")]
internal sealed class Refuses : Nudge
{
    public Refuses() => throw new InputException("It needs a licence file.");

    protected override double Step(Batch batch) => 0;
}

[Component("orders-only", "Takes only a permutation, and then leaves its box.")]
internal sealed class OrdersOnly : Initializer
{
    public OrdersOnly(RunContext run)
    {
        if (run.Space.Permutations.Count == 0)
        {
            throw new InputException("It needs a permutation.");
        }
    }

    public override void Fill(RunContext run, Matrix points) => points[0].Values.Fill(-7);
}

[Component("chooses-from-zero", "Takes the pool to begin with member 0.")]
internal sealed class ChoosesFromZero : Selection
{
    public override void Choose(Group pool, Points layer, Span<int> chosen) => chosen.Clear();
}

[Component("survives-twice", "Keeps the first parent twice.")]
internal sealed class SurvivesTwice : Survival
{
    public override void Choose(Group parents, Group offspring, Group survivors) =>
        survivors.Set([parents.Members[0], parents.Members[0]]);
}

[Component("samples", "Draws the member that it notes from the run's generator.")]
internal sealed class Samples : Observer
{
    public override void Observe(RunContext run, Notes notes) => notes.Add("draw", run.Random.Uniform(0, 1));
}

[Component("file-per-label", "Takes a label for a file's name.")]
internal sealed class FilePerLabel : Exporter
{
    public override void Write(IEnumerable<FinishedRun> runs, string folder)
    {
        foreach (var run in runs)
        {
            File.WriteAllText(Path.Combine(folder, run.Algorithm), "");
        }
    }
}

[Component("fixture/noisy-tour", "Keeps every rule, though it is noisy and has no plain variable.")]
internal sealed class NoisyTour : PointProblem
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [.. Variable.Permutation("stop", 3), Variable.OneOf("pipe", 2, 8), Variable.Unbounded("load", 1)];

    public override bool IsNoisy => true;

    protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints) =>
        x[0] * x[1] * x[2] == 6 && x[3] is 2 or 8 && double.IsFinite(x[4])
            ? Random.Shared.NextDouble()
            : throw new ArgumentException("No search would ask for this point.");
}
