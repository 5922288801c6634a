using static Swarm.Problems.MultiObjective.Scalable.Transformations;
using static Swarm.Sdk.LaneMath;

namespace Swarm.Problems.MultiObjective.Scalable;

/// <summary>
/// The variables are transformed, and reduced to a position p on the front and a distance t from it. Then
/// f_m = t + 2m·h_m(p).
/// </summary>
internal sealed class Wfg : TradeOffProblem
{
    // Where 1 − p·cos²(5πp) is lower than at any smaller p.
    private static readonly Pieces PiecesOfWfg2 = new(
        (0, 0.0415885359),
        (0.1296924673, 0.2095949660),
        (0.3549347146, 0.4049933328),
        (0.5640500912, 0.6033554802),
        (0.7690984707, 0.8025237410),
        (0.9724372739, 1)
    );

    private readonly int _number;
    private readonly int _positions;

    public Wfg(Options options, Member member, TrueFronts fronts)
        : base(fronts)
    {
        (_number, Objectives) = (member.Number, options.Objectives);
        _positions = options.Positions ?? Math.Max(4, 2 * (Objectives - 1));
        var dimension = options.Dimension ?? (_positions + 20);
        Check(dimension);
        Variables = [.. Variable.Box(dimension, 0, 1).Select((x, j) => x with { Upper = 2 * (j + 1) })];
    }

    internal sealed record Options
    {
        [Option("The number of objectives, M.", Min = 2, Max = 15)]
        public int Objectives { get; init; } = 3;

        [Option(
            "The number k of position variables, a multiple of M − 1; by default 2(M − 1), but 4 at M = 2.",
            Min = 1,
            Max = 980
        )]
        public int? Positions { get; init; }

        [Option("The number of variables; by default k + 20.", Min = 2, Max = 1000)]
        public int? Dimension { get; init; }
    }

    public override IReadOnlyList<Variable> Variables { get; }

    public override int Objectives { get; }

    public override double Cost => (3.0 * Objectives) + (3.0 * Variables.Count);

    protected override object Kind => (GetType(), _number);

    protected override void Evaluate(Row x, Row f, Row g)
    {
        for (var j = 0; j < x.Blocks; j++)
        {
            x[j] /= 2 * (j + 1);
        }

        var distance = Reduce(Transform(x), first: _positions);
        var size = _positions / (Objectives - 1);
        for (var i = 0; i < Objectives - 1; i++)
        {
            var t = Reduce(x.SliceBlocks(i * size, size), first: i * size);
            x[i] = _number == 3 && i > 0 ? (distance * (t - 0.5)) + 0.5 : t;
        }

        Place(x, distance, f);
    }

    // Past two objectives, the front of wfg3 holds more than its line, and has no known form.
    protected override IEnumerable<double[]> SampleFront() =>
        _number switch
        {
            3 when Objectives > 2 => [],
            <= 3 => Tabulate(
                Shapes.Simplex(Objectives).Select(PositionOnFront),
                Objectives - 1,
                Objectives,
                (p, f) => Place(p, 0, f)
            ),
            _ => Shapes.Sphere(Objectives).Select(h => h.Select((value, m) => 2 * (m + 1) * value).ToArray()),
        };

    private void Check(int dimension)
    {
        if (_positions % (Objectives - 1) != 0)
        {
            throw new InputException(
                $"With {Objectives} objectives, 'positions' must be a multiple of {Objectives - 1}, but is "
                    + $"{_positions}."
            )
            {
                Option = nameof(Options.Positions),
            };
        }

        var inPairs = _number is 2 or 3;
        if (dimension <= _positions || (inPairs && (dimension - _positions) % 2 != 0))
        {
            throw new InputException(
                $"It needs {_positions} position variables and "
                    + $"{(inPairs ? "an even number of others, at least 2" : "at least 1 other")}, "
                    + $"but has {dimension} in all."
            )
            {
                Option = nameof(Options.Dimension),
            };
        }
    }

    /// <summary>Transforms y in place, and returns its distance part.</summary>
    private Row Transform(Row y)
    {
        Row position = y.SliceBlocks(0, _positions),
            distance = y.SliceBlocks(_positions, y.Blocks - _positions);
        switch (_number)
        {
            case 1:
                ShiftLinear(distance);
                BiasFlat(distance);
                BiasPolynomial(y);
                break;
            case 2 or 3:
                ShiftLinear(distance);
                for (var pair = 0; pair < distance.Blocks / 2; pair++)
                {
                    distance[pair] = NonSeparable(distance.SliceBlocks(2 * pair, 2));
                }

                return distance.SliceBlocks(0, distance.Blocks / 2);
            case 4:
                ShiftMultimodal(y, hills: 10);
                break;
            case 5:
                ShiftDeceptive(y);
                break;
            case 6:
                ShiftLinear(distance);
                break;
            case 7:
                BiasByLater(y, count: _positions);
                ShiftLinear(distance);
                break;
            case 8:
                BiasByEarlier(y, first: _positions);
                ShiftLinear(distance);
                break;
            default:
                BiasByLater(y, count: y.Blocks - 1);
                ShiftDeceptive(position);
                ShiftMultimodal(distance, hills: 95);
                break;
        }

        return distance;
    }

    private Lanes Reduce(Row group, int first) =>
        _number switch
        {
            1 => Mean(group, first + 1, rise: 1),
            6 or 9 => NonSeparable(group),
            _ => Mean(group),
        };

    private void Place(Row position, Lanes distance, Row f)
    {
        var shape =
            _number <= 2 ? Shape.Convex
            : _number == 3 ? Shape.Linear
            : Shape.SineFirst;
        shape.Apply(position, 1, f, Objectives);
        var p = position[0];
        f[Objectives - 1] = _number switch
        {
            1 => 1 - p + (SinTurns(5 * p) / (10 * Math.PI)),
            2 => 1 - (p * Square(CosTurns(2.5 * p))),
            _ => f[Objectives - 1],
        };
        for (var m = 0; m < Objectives; m++)
        {
            f[m] = distance + (2 * (m + 1) * f[m]);
        }
    }

    private double[] PositionOnFront(double[] weights)
    {
        var position = Shapes.PositionOf(weights);
        position[0] = _number == 2 ? PiecesOfWfg2.At(position[0]) : position[0];
        return position;
    }
}
