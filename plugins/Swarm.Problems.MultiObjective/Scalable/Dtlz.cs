using static Swarm.Sdk.LaneMath;

namespace Swarm.Problems.MultiObjective.Scalable;

/// <summary>The first M − 1 variables give a position on the front, and the others the distance g from it.</summary>
internal sealed class Dtlz(Dtlz.Options options, Member member, TrueFronts fronts) : TradeOffProblem(fronts)
{
    private static readonly Pieces PiecesOfDtlz7 = new((0, 0.2514118361), (0.6316265307, 0.8594008566));

    internal sealed record Options
    {
        [Option("The number of objectives, M.", Min = 2, Max = 15)]
        public int Objectives { get; init; } = 3;

        [Option(
            "The number of variables; by default M + 9, but M + 4 in dtlz1 and M + 19 in dtlz7.",
            Min = 2,
            Max = 100_000
        )]
        public int? Dimension { get; init; }
    }

    public override IReadOnlyList<Variable> Variables { get; } = Variable.Box(DimensionOf(options, member), 0, 1);

    public override int Objectives => options.Objectives;

    public override double Cost => (3.0 * Objectives) + Variables.Count;

    protected override object Kind => (GetType(), member);

    protected override void Evaluate(Row x, Row f, Row g)
    {
        var distance = Distance(x.SliceBlocks(Objectives - 1, x.Blocks - Objectives + 1));
        switch (member.Number)
        {
            case 1:
                Shape.Linear.Apply(x, (1 + distance) / 2, f, Objectives);
                break;
            case 7:
                Disconnected(x, distance, f);
                break;
            default:
                Bias(x, distance);
                Shape.CosineFirst.Apply(x, 1 + distance, f, Objectives);
                break;
        }
    }

    // Past three objectives, the fronts of dtlz5 and dtlz6 hold more than their curve, and have no known form.
    protected override IEnumerable<double[]> SampleFront() =>
        member.Number switch
        {
            1 => Shapes.Simplex(Objectives).Select(w => Shapes.Scaled(w, 0.5)),
            5 or 6 when Objectives > 3 => [],
            5 or 6 => Tabulate(
                Shares().Select(t => new[] { t, 0.5 }),
                2,
                Objectives,
                (p, f) => Shape.CosineFirst.Apply(p, 1, f, Objectives)
            ),
            7 => ObjectivesOf(SampleCube(Objectives - 1).Select(p => Array.ConvertAll(p, PiecesOfDtlz7.At))),
            _ => Shapes.Sphere(Objectives),
        };

    private static int DimensionOf(Options options, Member member)
    {
        var dimension =
            options.Dimension
            ?? (
                options.Objectives
                + (
                    member.Number == 1 ? 4
                    : member.Number == 7 ? 19
                    : 9
                )
            );
        return dimension >= options.Objectives
            ? dimension
            : throw new InputException(
                $"With {options.Objectives} objectives it needs at least as many variables, but has {dimension}."
            )
            {
                Option = nameof(Options.Dimension),
            };
    }

    /// <summary>The lowest and the highest corner of the unit cube, and a Latin hypercube in it.</summary>
    private static IEnumerable<double[]> SampleCube(int dimension)
    {
        var random = new RandomSource(seed: 1);
        double[][] columns = [.. Enumerable.Range(0, dimension).Select(_ => Shares(Shapes.SampleSize).ToArray())];
        foreach (var column in columns)
        {
            random.Shuffle(column.AsSpan(1..^1));
        }

        return Enumerable.Range(0, Shapes.SampleSize).Select(k => Array.ConvertAll(columns, column => column[k]));
    }

    private Lanes Distance(Row z)
    {
        Lanes sum = 0;
        for (var j = 0; j < z.Blocks; j++)
        {
            var offset = z[j] - 0.5;
            sum += member.Number switch
            {
                1 or 3 => 100 * (1 + (offset * offset) - CosTurns(10 * offset)),
                6 => Pow(z[j], 0.1),
                7 => z[j],
                _ => offset * offset,
            };
        }

        return member.Number == 7 ? 1 + (9 * sum / z.Blocks) : sum;
    }

    private void Bias(Row x, Lanes g)
    {
        for (var i = 0; i < Objectives - 1; i++)
        {
            x[i] = member.Number switch
            {
                4 => Pow(x[i], 100),
                5 or 6 when i > 0 => (1 + (2 * g * x[i])) / (2 + (2 * g)),
                _ => x[i],
            };
        }
    }

    private void Disconnected(Row x, Lanes g, Row f)
    {
        var last = (1 + g) * Objectives;
        for (var m = 0; m < Objectives - 1; m++)
        {
            f[m] = x[m];
            last -= x[m] * (1 + SinTurns(1.5 * x[m]));
        }

        f[Objectives - 1] = last;
    }
}
