using System.Globalization;

namespace Swarm.TestSupport;

/// <summary>
/// A problem on discrete variables, with an optimum that is published or follows from an exact method.
/// </summary>
internal sealed record DiscreteCase(string Name, TestProblem Problem, double Optimum)
{
    /// <summary>The costs of 8 workers for 8 jobs. The least total is 53.</summary>
    private static readonly double[] JobCosts =
    [
        .. """
            19 25 36 4 32 18 6 13  10 26 33 18 27 37 9 39  18 3 16 29 20 14 27 13  7 11 31 11 11 3 3 16
            16 13 13 21 23 15 37 16  14 15 27 22 4 26 29 13  12 19 7 24 22 40 3 24  7 22 25 22 33 23 14 33
            """.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(Number),
    ];

    /// <summary>What <c>swarm solve</c> allows a cheap problem by default.</summary>
    public long Budget => Math.Clamp(20_000L * Problem.Variables.Count, 100_000, 2_000_000);

    /// <summary>The tours of TSPLIB and quadratic assignments of QAPLIB that the folder's index.csv lists.</summary>
    public static IEnumerable<DiscreteCase> Routes(string folder)
    {
        double[][] Read(string name) =>
            [
                .. File.ReadLines(Path.Combine(folder, $"{name}.csv"))
                    .Select(line => Array.ConvertAll(line.Split(','), Number)),
            ];

        return File.ReadLines(Path.Combine(folder, "index.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(row => new DiscreteCase(
                row[0],
                row[1] == "tour" ? Tour(Read(row[0])) : QuadraticAssignment(Read($"{row[0]}-a"), Read($"{row[0]}-b")),
                Number(row[3])
            ));
    }

    /// <summary>
    /// A tour of the points of a square grid with an even side, in a shuffled order. Each leg can be 1.
    /// </summary>
    public static DiscreteCase GridTour(int side, bool closed = true)
    {
        (int X, int Y)[] towns = [.. Enumerable.Range(0, side * side).Select(k => (k / side, k % side))];
        new Random(1).Shuffle(towns);
        double[][] distances = [.. towns.Select(a => towns.Select(b => double.Hypot(a.X - b.X, a.Y - b.Y)).ToArray())];
        return new(
            $"{(closed ? "tour" : "path")} of a {side} × {side} grid",
            Tour(distances, closed),
            towns.Length - (closed ? 0 : 1)
        );
    }

    public static DiscreteCase JobsAsPermutation() =>
        new(
            "8 jobs as a permutation",
            new(
                Variable.Permutation("job", 8),
                (job, _) =>
                {
                    var cost = 0.0;
                    for (var worker = 0; worker < 8; worker++)
                    {
                        cost += JobCosts[(8 * worker) + (int)job[worker] - 1];
                    }

                    return cost;
                }
            ),
            53
        );

    public static DiscreteCase JobsAsMatrix() =>
        new(
            "8 jobs as a binary matrix",
            new(
                Variable.Binary("x").Repeat(8, 8),
                (x, h) =>
                {
                    h.Fill(-1);
                    for (var k = 0; k < 64; k++)
                    {
                        h[k / 8] += x[k];
                        h[8 + (k % 8)] += x[k];
                    }

                    return Dot(JobCosts, x);
                },
                equalities: 16
            ),
            53
        );

    /// <summary>An item is worth its weight, plus 100 and some noise. With little noise the problem is hard.</summary>
    public static DiscreteCase Knapsack(int items, int noise, int seed = 1)
    {
        var random = new Random(seed);
        double[] weights = [.. Enumerable.Range(0, items).Select(_ => random.Next(1, 1001))];
        double[] worths = [.. weights.Select(weight => weight + 100 + random.Next(noise + 1))];
        var capacity = (int)weights.Sum() / 2;
        var best = new double[capacity + 1];
        foreach (var (weight, worth) in weights.Zip(worths))
        {
            for (var room = capacity; room >= weight; room--)
            {
                best[room] = Math.Max(best[room], best[room - (int)weight] + worth);
            }
        }

        var problem = new TestProblem(
            Variable.Binary("take").Repeat(items),
            (take, g) =>
            {
                g[0] = Dot(weights, take) - capacity;
                return Dot(worths, take);
            },
            inequalities: 1,
            maximize: true
        );
        return new($"knapsack of {items}, noise {noise}", problem, best[capacity]);
    }

    /// <summary>The row of the queen in each column; the value is 1 plus the attacks along diagonals.</summary>
    public static DiscreteCase Queens(int count) =>
        new(
            $"{count} queens",
            new(
                Variable.Permutation("row", count),
                (row, _) =>
                {
                    var attacks = 0;
                    for (var i = 0; i < count; i++)
                    {
                        for (var j = 0; j < i; j++)
                        {
                            attacks += Math.Abs(row[i] - row[j]) == i - j ? 1 : 0;
                        }
                    }

                    return 1 + attacks;
                }
            ),
            1
        );

    /// <summary>
    /// Three colours for a graph whose edges join different hidden ones; 1 plus the edges that clash.
    /// </summary>
    public static DiscreteCase Colouring(int nodes)
    {
        var random = new Random(1);
        (int A, int B)[] edges =
        [
            .. Enumerable
                .Range(0, 4 * nodes)
                .Select(_ => (A: random.Next(nodes), B: random.Next(nodes)))
                .Where(edge => edge.A % 3 != edge.B % 3),
        ];
        return new(
            $"colouring of {nodes} nodes",
            new(
                Variable.OneOf("colour", "red", "green", "blue").Repeat(nodes),
                (colour, _) =>
                {
                    var clashes = 0;
                    foreach (var (a, b) in edges)
                    {
                        clashes += colour[a] == colour[b] ? 1 : 0;
                    }

                    return 1 + clashes;
                }
            ),
            1
        );
    }

    /// <summary>Which plants to open and how much each makes, to meet a demand. All subsets give the optimum.</summary>
    public static DiscreteCase Plants(int count)
    {
        var random = new Random(1);
        double[] Draw(int least, int most) => [.. Enumerable.Range(0, count).Select(_ => random.Next(least, most))];
        double[] fixedCosts = Draw(100, 500),
            unitCosts = Draw(2, 12),
            capacities = Draw(20, 100);
        var demand = Math.Floor(0.4 * capacities.Sum());
        double CostOf(int open)
        {
            var (cost, wanted) = (0.0, demand);
            foreach (var k in Enumerable.Range(0, count).Where(k => ((open >> k) & 1) == 1).OrderBy(k => unitCosts[k]))
            {
                var made = Math.Min(wanted, capacities[k]);
                (cost, wanted) = (cost + fixedCosts[k] + (made * unitCosts[k]), wanted - made);
            }

            return wanted > 0 ? double.PositiveInfinity : cost;
        }

        var problem = new TestProblem(
            [.. Variable.Binary("open").Repeat(count), .. new Variable("made", 0, 100).Repeat(count)],
            (x, g) =>
            {
                g[count] = demand;
                for (var k = 0; k < count; k++)
                {
                    g[k] = x[count + k] - (capacities[k] * x[k]);
                    g[count] -= x[count + k];
                }

                return Dot(fixedCosts, x) + Dot(unitCosts, x[count..]);
            },
            inequalities: count + 1
        );
        return new($"{count} plants, mixed", problem, Enumerable.Range(0, 1 << count).Min(CostOf));
    }

    /// <summary>Rastrigin's function plus 1, of real variables whose optimum moves with a binary each.</summary>
    public static DiscreteCase SwitchedRastrigin(int pairs) =>
        new(
            $"Rastrigin with {pairs} switches, mixed",
            new(
                [.. Variable.Binary("on").Repeat(pairs), .. Variable.Box(pairs, -5, 5)],
                (x, _) =>
                {
                    var sum = 1.0;
                    for (var k = 0; k < pairs; k++)
                    {
                        var z = x[pairs + k] - 0.7 - (2.5 * x[k]);
                        sum += (z * z) + 10 - (10 * Math.Cos(2 * Math.PI * z)) + (0.5 * (1 - x[k]));
                    }

                    return sum;
                }
            ),
            1
        );

    /// <summary>How far a value is from the optimum, as a share of it.</summary>
    public double Gap(double value) => Math.Abs(value - Optimum) / Math.Abs(Optimum);

    private static TestProblem Tour(double[][] distances, bool closed = true) =>
        new(
            Variable.Permutation("stop", distances.Length),
            (stop, _) =>
            {
                var length = closed ? distances[(int)stop[^1] - 1][(int)stop[0] - 1] : 0;
                for (var i = 1; i < stop.Length; i++)
                {
                    length += distances[(int)stop[i - 1] - 1][(int)stop[i] - 1];
                }

                return length;
            }
        );

    private static TestProblem QuadraticAssignment(double[][] a, double[][] b) =>
        new(
            Variable.Permutation("place", a.Length),
            (place, _) =>
            {
                var cost = 0.0;
                for (var i = 0; i < place.Length; i++)
                {
                    for (var j = 0; j < place.Length; j++)
                    {
                        cost += a[i][j] * b[(int)place[i] - 1][(int)place[j] - 1];
                    }
                }

                return cost;
            }
        );

    private static double Dot(double[] a, ReadOnlySpan<double> x)
    {
        var sum = 0.0;
        for (var j = 0; j < a.Length; j++)
        {
            sum += a[j] * x[j];
        }

        return sum;
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
