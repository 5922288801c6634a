namespace Swarm.Solving.Searching;

/// <summary>A problem that is another in all but what a subclass overrides.</summary>
internal abstract class ProblemDecorator(Problem inner) : Problem
{
    public override IReadOnlyList<Variable> Variables => inner.Variables;

    public override int Inequalities => inner.Inequalities;

    public override int Equalities => inner.Equalities;

    public override double EqualityTolerance => inner.EqualityTolerance;

    public override bool Maximize => inner.Maximize;

    public override IReadOnlyList<IReadOnlyList<double>> StartingPoints => inner.StartingPoints;

    public override int Objectives => inner.Objectives;

    public override bool IsNoisy => inner.IsNoisy;

    public override DataFit? Fit => inner.Fit;

    public override double Cost => inner.Cost;

    public override bool Maximizes(int objective) => inner.Maximizes(objective);

    public override void Evaluate(ProblemBatch batch) => inner.Evaluate(batch);
}
