using Swarm.Framework;
using Swarm.Results;

namespace Swarm.Hosting.Runs;

/// <summary>
/// The best draw of a noisy problem is only the luckiest, so its answer is the mean of fresh evaluations.
/// </summary>
internal static class Confirmation
{
    /// <summary>How many evaluations of a budget are kept back for it.</summary>
    public static long Count(long budget) => Math.Clamp(budget / 25, 3, 100);

    public static RunResult Of(
        RunResult drawn,
        double[] point,
        int count,
        Problem problem,
        ProblemBatch batch,
        SearchSpace space
    )
    {
        batch.Reset(count);
        for (var i = 0; i < count; i++)
        {
            point.CopyTo(batch.Points[i].Values);
        }

        try
        {
            problem.Evaluate(batch);
        }
        catch (OperationCanceledException) when (batch.Cancellation.IsCancellationRequested)
        {
            return drawn with { Stop = StopReason.Cancelled };
        }

        var sound = Enumerable
            .Range(0, count)
            .Select(double[] (i) => [batch.Values[i], .. batch.Constraints(i)])
            .Where(draw => draw.All(double.IsFinite))
            .ToList();
        var counted = drawn with
        {
            Evaluations = drawn.Evaluations + count,
            FailedEvaluations = drawn.FailedEvaluations + count - sound.Count,
        };
        if (sound.Count == 0)
        {
            return counted;
        }

        double[] means = [.. sound[0].Select((_, k) => sound.Average(draw => draw[k]))];
        var squares = sound.Sum(draw => (draw[0] - means[0]) * (draw[0] - means[0]));
        return counted with
        {
            Point = point,
            Value = means[0],
            StandardError = Math.Sqrt(squares / (sound.Count - 1) / sound.Count),
            Constraints = means[1..],
            Violation = means[1..].Select((value, k) => space.Violation(k, value)).Sum(),
        };
    }
}
