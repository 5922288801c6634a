namespace Swarm.Hosting.Composition;

/// <summary>
/// Builds each inner algorithm that a recipe can reach, so that it refuses the problem before any run.
/// </summary>
internal sealed class Rehearsal
{
    private readonly List<InnerAlgorithm> _algorithms = [];
    private readonly Dictionary<InnerAlgorithm, bool> _takesOver = [];

    public void Add(InnerAlgorithm algorithm) => _algorithms.Add(algorithm);

    public void Foresee(InnerAlgorithm algorithm, bool takesOver) => _takesOver[algorithm] = takesOver;

    public void Perform(RunContext run)
    {
        foreach (var algorithm in _algorithms.Where(algorithm => _takesOver.GetValueOrDefault(algorithm, true)))
        {
            algorithm.Begin(run, new InnerStart()).Dispose();
            if (_takesOver.ContainsKey(algorithm))
            {
                return;
            }
        }
    }
}
