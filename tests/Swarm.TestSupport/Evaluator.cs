using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Runs;

namespace Swarm.TestSupport;

/// <summary>An instance of a built-in problem, to evaluate outside any run.</summary>
internal sealed class Evaluator : IDisposable
{
    private readonly IServiceScope _scope = TestHost.Host.Services.CreateScope();

    public Evaluator(ProblemPlan plan) => Problem = plan.Create(_scope.ServiceProvider.GetRequiredService<Composer>());

    /// <summary>Takes an id, or a node such as <c>{ use: cec2017/f5, dimension: 10 }</c>.</summary>
    public Evaluator(string yaml)
        : this(TestHost.Problem(yaml)) { }

    public Evaluator(string id, int dimension)
        : this($"{{ use: {id}, dimension: {dimension} }}") { }

    public Problem Problem { get; }

    public double ValueAt(params double[] point) => ValuesAt([point])[0];

    /// <summary>Evaluates the points as one batch.</summary>
    public double[] ValuesAt(IReadOnlyList<double[]> points)
    {
        var batch = new ProblemBatch(Problem);
        batch.Reset(points.Count);
        for (var i = 0; i < points.Count; i++)
        {
            points[i].CopyTo(batch.Points[i].Values);
        }

        Problem.Evaluate(batch);
        return batch.Values.ToArray();
    }

    /// <summary>Uniform points of the box.</summary>
    public double[][] RandomPoints(int count, int seed = 1)
    {
        var random = new Random(seed);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                    Problem.Variables.Select(x => x.Lower + (random.NextDouble() * (x.Upper - x.Lower))).ToArray()
                ),
        ];
    }

    public void Dispose() => _scope.Dispose();
}
