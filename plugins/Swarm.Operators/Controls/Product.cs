namespace Swarm.Operators.Controls;

[Component(
    "product",
    "The product of several controls. A shared one gives each member the same value here as elsewhere."
)]
internal sealed class Product(Product.Options options) : Control, IMadeOfControls
{
    internal sealed record Options
    {
        [Option("The factors.")]
        public required Control[] Of { get; init; }
    }

    public IEnumerable<Control?> Parts => options.Of;

    public override double Next(RunContext run)
    {
        var product = 1.0;
        foreach (var factor in options.Of)
        {
            product *= factor.Next(run);
        }

        return product;
    }

    protected override void Fill(Batch batch, Span<double> values)
    {
        foreach (var member in batch.Members)
        {
            values[member] = 1;
        }

        foreach (var factor in options.Of)
        {
            var factors = factor.For(batch);
            foreach (var member in batch.Members)
            {
                values[member] *= factors[member];
            }
        }
    }
}
