using static Swarm.Sdk.LaneMath;

namespace Swarm.Problems.MultiObjective.Scalable;

/// <summary>f1 depends on x1 alone, and f2 = g·h(f1, g), where g is 1 on the front.</summary>
internal sealed class Zdt(Zdt.Options options, Member member, TrueFronts fronts) : TradeOffProblem(fronts)
{
    private const double LeastOfZdt6 = 0.2807753188;

    private static readonly Pieces PiecesOfZdt3 = new(
        (0, 0.0830015349),
        (0.1822287280, 0.2577623634),
        (0.4093136748, 0.4538821041),
        (0.6183967944, 0.6525117038),
        (0.8233317983, 0.8518328654)
    );

    internal sealed record Options
    {
        [Option("The number of variables; by default 30, but 10 in zdt4 and zdt6.", Min = 2, Max = 100_000)]
        public int? Dimension { get; init; }
    }

    public override IReadOnlyList<Variable> Variables { get; } =
    [
        .. Variable
            .Box(options.Dimension ?? (member.Number < 4 ? 30 : 10), 0, 1)
            .Select((x, j) => member.Number == 4 && j > 0 ? x with { Lower = -5, Upper = 5 } : x),
    ];

    public override double Cost => 5 + (0.5 * Variables.Count);

    protected override object Kind => (GetType(), member);

    protected override void Evaluate(Row x, Row f, Row g)
    {
        var first = x[0];
        if (member.Number == 6)
        {
            var square = Square(SinTurns(3 * first));
            first = 1 - (Exp(-4 * first) * square * square * square);
        }

        (f[0], f[1]) = (first, Second(first, Distance(x)));
    }

    protected override IEnumerable<double[]> SampleFront() =>
        Shares()
            .Select(t =>
                member.Number switch
                {
                    3 => PiecesOfZdt3.At(t),
                    6 => ((1 - t) * LeastOfZdt6) + t,
                    _ => t,
                }
            )
            .Select(first => new[] { first, Second(first, 1)[0] });

    private Lanes Distance(Row x)
    {
        Lanes sum = 0;
        for (var j = 1; j < x.Blocks; j++)
        {
            sum += member.Number == 4 ? Square(x[j]) + (10 * (1 - CosTurns(2 * x[j]))) : x[j];
        }

        return member.Number switch
        {
            4 => 1 + sum,
            6 => 1 + (9 * Lanes.Sqrt(Lanes.Sqrt(sum / (x.Blocks - 1)))),
            _ => 1 + (9 * sum / (x.Blocks - 1)),
        };
    }

    private Lanes Second(Lanes first, Lanes g)
    {
        var r = first / g;
        return member.Number switch
        {
            2 or 6 => g * (1 - (r * r)),
            3 => g * (1 - Lanes.Sqrt(r) - (r * SinTurns(5 * first))),
            _ => g * (1 - Lanes.Sqrt(r)),
        };
    }
}
