namespace Acme;

[Component(
    "acme-one-plus-one",
    "The (1+1) evolution strategy with the one-fifth success rule.",
    Source = "Rechenberg, Evolutionsstrategie, 1973"
)]
internal sealed class OnePlusOne : Algorithm
{
    public override void Search(RunContext run)
    {
        var (space, parent, child) = (run.Space, new Points(run, 1), new Points(run, 1));
        for (var j = 0; j < space.Dimension; j++)
        {
            parent[0].Values[j] = run.Random.Uniform(space.Lower.Values[j], space.Upper.Values[j]);
        }

        run.Evaluate(parent);

        // Evaluate ends the loop when the budget is spent.
        for (var sigma = 0.2; ; run.EndGeneration())
        {
            for (var j = 0; j < space.Dimension; j++)
            {
                child[0].Values[j] = parent[0].Values[j] + (sigma * space.Range.Values[j] * run.Random.Normal());
            }

            space.Clamp(child[0]);
            run.Evaluate(child);
            var succeeded = child.Fitness(0) <= parent.Fitness(0);
            if (succeeded)
            {
                parent.Copy(0, child, 0);
            }

            sigma = Math.Min(1, sigma * ScalarMath.Exp(((succeeded ? 1 : 0) - 0.2) / Math.Sqrt(space.Dimension + 1)));
        }
    }
}
