using Swarm.Operators.Progress;

namespace Swarm.Operators.Controls;

[Component(
    "graded",
    "A fixed value for each member: from + (to − from)·(exp(k·u) − 1)/(exp(k) − 1), where u runs from 0 at the "
        + "first member to 1 at its last.",
    Source = "Liang, Qin, Suganthan, Baskar, IEEE Trans. Evol. Comput. 10(3), 2006"
)]
internal sealed class Graded(Graded.Options options) : MemberControl
{
    internal sealed record Options : HorizonOptions
    {
        [Option("The first member's value.", IsValue = true)]
        public required double From { get; init; }

        [Option("The last member's value.", IsValue = true)]
        public required double To { get; init; }

        [Option("The curvature k. With 0 the values are evenly spaced.", Min = -100, Max = 100)]
        public double Curvature { get; init; }
    }

    private readonly double _rise = ScalarMath.Exp(options.Curvature) - 1;

    protected override void Fill(Batch batch, Span<double> values)
    {
        var row = options.Around(batch.Group).Members;
        foreach (var member in batch.Members)
        {
            var place = member < row.Length && row[member] == member ? member : row.IndexOf(member);
            values[member] = At((double)place / Math.Max(1, row.Length - 1));
        }
    }

    private double At(double u) =>
        options.From
        + ((options.To - options.From) * (_rise == 0 ? u : (ScalarMath.Exp(options.Curvature * u) - 1) / _rise));
}
