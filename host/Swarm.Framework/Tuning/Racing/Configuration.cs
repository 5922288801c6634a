using Swarm.Hosting.Runs;

namespace Swarm.Tuning.Racing;

/// <summary>A valid setting of the parameters.</summary>
/// <param name="Values">For each tuned parameter; NaN where it is not set.</param>
/// <param name="Recipe">The whole recipe.</param>
/// <param name="Plans">That recipe at each dimension and budget of the training problems.</param>
internal sealed record Configuration(
    double[] Values,
    Setting Recipe,
    IReadOnlyDictionary<(int Dimension, long Budget), AlgorithmPlan> Plans
)
{
    /// <summary>Equal for configurations that run alike, as those do which differ only in a part that is off.</summary>
    public string Identity => string.Join('\n', Plans.Values.Select(plan => plan.Definition));
}
