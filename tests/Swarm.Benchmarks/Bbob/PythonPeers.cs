using System.Diagnostics;
using System.Globalization;

namespace Swarm.Benchmarks.Bbob;

/// <summary>Serves a problem to the solvers of tests/benchmarks/bbob/peers.py, which describes the protocol.</summary>
internal sealed class PythonPeers(string python) : IDisposable
{
    private readonly Process _process = Process.Start(
        new ProcessStartInfo(python, [Repository.PathOf("tests/benchmarks/bbob/peers.py")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        }
    );

    /// <summary>Runs a solver until the budget is spent or the problem solved. Returns its own seconds.</summary>
    public double Run(string solver, ScoredProblem problem, long budget, int seed)
    {
        var (batch, dimension) = (new ProblemBatch(problem), problem.Variables.Count);
        _process.StandardInput.WriteLine($"{solver} {dimension} {seed}");
        while (true)
        {
            var words = _process.StandardOutput.ReadLine()?.Split(' ') ?? throw new IOException("peers.py has ended.");
            if (words is ["done", var seconds])
            {
                return Number(seconds);
            }

            batch.Reset(words.Length / dimension);
            for (var k = 0; k < words.Length; k++)
            {
                batch.Points[k / dimension].Values[k % dimension] = Number(words[k]);
            }

            problem.Evaluate(batch);
            var values = batch.Values.ToArray().Select(value => value.ToString(CultureInfo.InvariantCulture));
            var isOver = problem.Evaluations >= budget || problem.IsSolved;
            _process.StandardInput.WriteLine(isOver ? "stop" : string.Join(' ', values));
        }
    }

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }

    private static double Number(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
}
