using Swarm.Solving.Journals;
using Swarm.Solving.Searching;

namespace Swarm.Solving.Pages;

/// <summary>The problem along one variable, with the others as in the answer.</summary>
internal sealed record Slice(int Variable, IReadOnlyList<JournalEntry> Entries);

/// <summary>The problem over its two free variables. The entries go along X, row after row.</summary>
internal sealed record Grid(double[] X, double[] Y, IReadOnlyList<JournalEntry> Entries);

/// <summary>The evaluations that a page makes beyond those of the search.</summary>
internal sealed class Survey
{
    public const int MostPoints = 500;
    public const int MostVariables = 500;

    private const int UsualPoints = 101;
    private const int UsualSide = 71;

    // A problem may be slower than its cost says, and nobody asked for these evaluations.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly Answer _answer;
    private readonly Problem _problem;
    private readonly ProblemBatch _batch;

    /// <param name="answer">Gives the point to look around.</param>
    /// <param name="problem">Evaluates.</param>
    /// <param name="asked">The points along each variable, if the user named a number.</param>
    /// <param name="cancellation">Ends it with the slices so far.</param>
    public Survey(Answer answer, Problem problem, int? asked, CancellationToken cancellation)
    {
        var variables = answer.Problem.Variables;
        (_answer, _problem, _batch) = (answer, problem, new ProblemBatch(problem));
        Free = [.. answer.Variables.Index().Where(item => item.Item.Bound != "fixed").Select(item => item.Index)];
        IsPlane = Free.Length == 2 && !Free.Any(j => variables[j].IsPermuted);
        var points = asked ?? (problem.Cost < Problem.ExpensiveCost ? UsualPoints : 0);
        if (points == 0 || problem.Objectives > 1)
        {
            return;
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelAfter(asked is null ? Patience : Timeout.InfiniteTimeSpan);
        _batch.Cancellation = stop.Token;
        try
        {
            foreach (var j in Free.Take(MostVariables))
            {
                Slices.Add(SliceAlong(j, points));
            }

            Grid = IsPlane && points > 1 ? Cover(asked ?? UsualSide) : null;
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The page says how many slices it has.
        }
    }

    /// <summary>The places of the variables that are not fixed; none if no evaluation succeeded.</summary>
    public int[] Free { get; }

    /// <summary>Whether there are two of those, which can be drawn against each other.</summary>
    public bool IsPlane { get; }

    public List<Slice> Slices { get; } = [];

    public Grid? Grid { get; }

    /// <summary>The answer, as an evaluation.</summary>
    public JournalEntry Best => new([.. _answer.Result.Point], _answer.Result.Value, [.. _answer.Result.Constraints]);

    private Slice SliceAlong(int j, int points)
    {
        var others = Ruler.Of(_answer, j, points).Where(x => x != _answer.Result.Point[j]);
        var entries = Evaluate([.. others.Select(x => Moved(j, x))]).Append(Best);

        // Only this coordinate is kept, since a point may have thousands.
        return new(
            j,
            [.. entries.Select(entry => entry with { Point = [entry.Point[j]] }).OrderBy(entry => entry.Point[0])]
        );
    }

    private Grid Cover(int side)
    {
        var (xs, ys) = (Ruler.Of(_answer, Free[0], side), Ruler.Of(_answer, Free[1], side));
        return new(xs, ys, [.. ys.SelectMany(y => Evaluate([.. xs.Select(x => At(x, y))]))]);

        double[] At(double x, double y)
        {
            var point = Moved(Free[0], x);
            point[Free[1]] = y;
            return point;
        }
    }

    /// <summary>An item of a permutation swaps with the one that has the value.</summary>
    private double[] Moved(int j, double x)
    {
        double[] point = [.. _answer.Result.Point];
        if (_answer.Problem.Variables[j] is { IsPermuted: true } item)
        {
            point[Array.IndexOf(point, x, j + 1 - item.Indices[0])] = point[j];
        }

        point[j] = x;
        return point;
    }

    private List<JournalEntry> Evaluate(double[][] points)
    {
        _batch.Reset(points.Length);
        foreach (var (i, point) in points.Index())
        {
            point.CopyTo(_batch.Points[i].Values);
        }

        _problem.Evaluate(_batch);
        return [.. Enumerable.Range(0, points.Length).Select(i => JournalEntry.Of(_batch, i))];
    }
}
