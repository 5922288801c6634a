using Swarm.Sdk.Hosting;

namespace Swarm.Sdk;

/// <summary>Gives an inner run a budget of its own, and hands its points on to the run around it.</summary>
internal sealed class InnerGate(RunContext outer, SearchSpace space, long budget) : EvaluationGate(outer, space, budget)
{
    private readonly RunContext _outer = outer;
    private readonly Points _decoded = new(outer, 0);

    public override bool BudgetIsDefault => _outer.BudgetIsDefault;

    public override bool IsNoisy => _outer.IsNoisy;

    public void Offer(Points points, int index)
    {
        if (points.Plain(index) < Run.Best.Plain(0))
        {
            KeepBest(points, index);
        }
    }

    // The last batch returns as any other, so that it is settled and the outer run finds the population whole.
    protected internal override void Evaluate(Points points, ReadOnlySpan<int> indices)
    {
        if (Run.Space.IsWarped)
        {
            EvaluateDecoded(points, indices);
        }
        else
        {
            _outer.Evaluate(points, indices);
        }

        Spent += indices.Length;
        foreach (var index in indices)
        {
            Offer(points, index);
        }

        _outer.OnInnerBatchEvaluated();
    }

    protected internal override void EndGeneration(RunContext run)
    {
        if (Spent == Budget)
        {
            throw End();
        }

        _outer.Gate.EndGeneration(run);
    }

    protected internal override ReadOnlySpan<double> LastResiduals() => _outer.Gate.LastResiduals();

    protected internal override void Recommend(ReadOnlySpan<double> values) => _outer.Gate.Recommend(values);

    private void EvaluateDecoded(Points points, ReadOnlySpan<int> indices)
    {
        _decoded.Resize(indices.Length);
        Stage(points, indices, _decoded.Rows);
        _outer.Evaluate(_decoded);
        for (var k = 0; k < indices.Length; k++)
        {
            Record(points, indices[k], _decoded.Plain(k), _decoded.Details(k));
        }
    }
}
