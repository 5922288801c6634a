using Swarm.Hosting.Runs;

namespace Swarm.Problems.Tests.Custom;

/// <summary>The base of tests that write a problem file with its scripts and tables, and evaluate it.</summary>
public abstract class ProblemFolder : IDisposable
{
    private Evaluator _evaluator;

    internal TempFolder Folder { get; } = new();

    protected Problem Problem => _evaluator.Problem;

    public void Dispose()
    {
        Shut();
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    internal ProblemPlan Plan(string yaml) => TestHost.Problem($"'{Folder.Write("p.yaml", yaml)}'");

    protected Problem Open(string yaml)
    {
        Shut();
        _evaluator = new Evaluator(Plan(yaml));
        return Problem;
    }

    protected void Shut()
    {
        using var last = _evaluator;
        _evaluator = null;
    }

    protected string Refusal(string yaml) => Assert.Throws<InputException>(() => Plan(yaml)).Message;

    protected ProblemBatch Evaluate(params double[] point)
    {
        var batch = new ProblemBatch(Problem);
        batch.Reset(1);
        point.CopyTo(batch.Points[0].Values);
        Problem.Evaluate(batch);
        return batch;
    }

    /// <summary>The value, the constraints, and any further objectives.</summary>
    protected double[] Results(params double[] point)
    {
        var batch = Evaluate(point);
        Assert.Null(batch.Failure);
        return [batch.Values[0], .. batch.Details(0)];
    }

    protected IReadOnlyList<string> DoubtsAt(params double[] point) =>
        Problem.Doubts(point, Evaluate(point).Constraints(0));
}
