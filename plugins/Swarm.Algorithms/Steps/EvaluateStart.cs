namespace Swarm.Algorithms.Steps;

[Component(
    "evaluate-start",
    "Evaluates the problem's starting points, or else one drawn point, so that later steps have a best point."
)]
internal sealed class EvaluateStart(EvaluateStart.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("How the point is drawn.", Default = "central")]
        public required Initializer Initializer { get; init; }
    }

    public override void Apply(Group group)
    {
        var given = run.Space.StartingPoints;
        var points = new Points(run, Math.Max(1, given.Count));
        options.Initializer.Fill(run, points.Rows);
        foreach (var (index, point) in given.Index())
        {
            point.ToArray().CopyTo(points[index].Values);
        }

        run.Evaluate(points);
    }
}
