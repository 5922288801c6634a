using Swarm.Analysis.Findings;
using Swarm.Analysis.Observations;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;
using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Runs;
using Swarm.Results;

namespace Swarm.Studies.Reproduction.Outputs;

/// <summary>
/// The figures that follow a single run, generation by generation. Observers keep too few moments for these, so each
/// makes its own runs, which are short, seeded and not stored.
/// </summary>
internal sealed class Illustrations(SwarmHost host, PaperOutput output, PlannedRun run)
{
    private const int MembersWithPaths = 3;
    private const int UsualLastGeneration = 100;

    private CellKey Key => run.Cell.Key;

    private int LastGeneration => output.Generations.DefaultIfEmpty(UsualLastGeneration).Max();

    private IReadOnlyList<string> Layers => output.OfOr(BindingScope.Position);

    public static Plate Of(SwarmHost host, PaperOutput output, ExperimentPlan plan)
    {
        var runs = plan.Runs().TakeWhile(run => run.Run == 1);
        List<ReportChart> panels = [.. runs.SelectMany(run => new Illustrations(host, output, run).Panels())];
        return new(output.Title, panels)
        {
            Name = output.Name,
            Columns = output is { Show: Shown.Snapshots, Generations.Length: > 1 and <= 5 }
                ? output.Generations.Length
                : null,
            Note = output.Show switch
            {
                Shown.Snapshots => "The members in one run, after some generations t, over the problem's contours.",
                Shown.Paths => $"The paths of the first members in one run, at most {MembersWithPaths}.",
                Shown.Leaders => "The best result so far along one run, marked by the step and group that found it.",
                _ => "The mean value that the control gave in each generation of one run.",
            },
        };
    }

    /// <summary>Why a figure cannot be drawn from a cell; null if it can.</summary>
    public static string? Misfit(SwarmHost host, PaperOutput output, PlannedCell cell)
    {
        using var search = new Search(host.Services, new PlannedRun(cell, 1, 1).Request, isTrial: true);
        var controls = search.Composer.Controls.ConvertAll(control => control.Key);
        return output.Show switch
        {
            _ when cell.Problem.Objectives.Count > 1 => $"{cell.Key.Problem} has several objectives.",
            Shown.Snapshots when cell.Key.Dimension != 2 => $"Snapshots take two variables, unlike {cell.Key}.",
            Shown.Paths when cell.Key.Dimension is not (2 or 3) =>
                $"Paths take two or three variables, unlike {cell.Key}.",
            Shown.Controls when output.Of.Length > 0 && !output.Of.Intersect(controls).Any() =>
                $"{cell.Key.Algorithm} has none of these controls. It has {Wording.List(controls)}.",
            _ => null,
        };
    }

    private static double[] Decoded(RunContext context, Row point)
    {
        var values = new double[point.Length];
        context.Decode(point, values);
        return values;
    }

    private IEnumerable<ReportChart> Panels() =>
        output.Show switch
        {
            Shown.Snapshots => Snapshots(),
            Shown.Paths => Paths(),
            Shown.Leaders => [Leaders()],
            _ => Controls(),
        };

    /// <summary>Runs it to the end of a generation, and shows each end on the way to the caller.</summary>
    private void Follow(long last, Action<Search, RunContext, TracePoint> look, Action<double[][]>? start = null)
    {
        using var stop = new CancellationTokenSource();
        Search? search = null;
        var request = run.Request with { OnGeneration = OnGeneration, OnProposal = start is null ? null : OnProposal };
        using (search = new Search(host.Services, request, isTrial: false, stop.Token))
        {
            search.TellGroupsApart();
            search.Run();
        }

        void OnProposal(Points points, ReadOnlySpan<int> indices)
        {
            start?.Invoke(Array.ConvertAll(indices.ToArray(), k => Decoded(search!.Composer.Run, points[k])));
            start = null;
        }

        void OnGeneration(RunContext context, TracePoint best)
        {
            if (context == search!.Composer.Run && context.Generation <= last)
            {
                look(search, context, best);
            }

            if (search.Composer.Run.Generation >= last)
            {
                stop.Cancel();
            }
        }
    }

    private SpaceChart Space(string title, IReadOnlyList<Trail> trails)
    {
        var land = ProblemFacts.Of(host, run.Problem, null, isObserved: true)?.Landscape;
        var levels = land is null ? [] : Contours.Levels(land, run.Problem.Maximize);
        var variables = run.Problem.Variables;
        return new(title, [.. variables.Select(any => any.Lower)], [.. variables.Select(any => any.Upper)], trails)
        {
            Levels = Array.ConvertAll(levels, row => Array.ConvertAll(row, level => Math.Round(level, 4))),
        };
    }

    private List<ReportChart> Snapshots()
    {
        int[] wanted = output.Generations.Length > 0 ? output.Generations : [0, 10, 20, 30];
        var (empty, stills) = (Space("", []), new List<ReportChart>());
        Follow(wanted.Max(), Look, points => Keep(0, [new Trail(BindingScope.Position, points)]));
        return stills;

        void Look(Search search, RunContext context, TracePoint best) =>
            Keep(
                context.Generation,
                from name in Layers
                where search.Composer.HasLayer(name)
                let layer = search.Composer.Layer(name)
                select new Trail(name, [.. Enumerable.Range(0, layer.Count).Select(k => Decoded(context, layer[k]))])
            );

        void Keep(long generation, IEnumerable<Trail> layers)
        {
            if (wanted.Any(any => any == generation))
            {
                stills.Add(empty with { Title = $"{Key.Algorithm}, t = {generation}", Trails = [.. layers] });
            }
        }
    }

    private IEnumerable<ReportChart> Paths()
    {
        var paths = new List<List<double[]>>();
        Follow(LastGeneration, Look, first =>
            paths.AddRange(first.Take(MembersWithPaths).Select(List<double[]> (at) => [at]))
        );
        yield return Space(Key.Problem, [.. paths.Select((path, k) => new Trail($"member {k + 1}", path))]) with
        {
            AreJoined = true,
        };
        if (output.Of.Length > 0 && paths is [var path, ..])
        {
            double[] steps = [.. path.Zip(path.Skip(1), (from, to) => to[0] - from[0])];
            yield return OverGenerations(
                "steps",
                new Curve("member 1", [.. Enumerable.Range(1, steps.Length)], steps),
                "step in x1"
            );
        }

        void Look(Search search, RunContext context, TracePoint best)
        {
            foreach (var (member, trail) in paths.Take(context.Population.Count).Index())
            {
                trail.Add(Decoded(context, context.Population.Position[member]));
            }
        }
    }

    private ScatterChart Leaders()
    {
        var (cell, bests) = (
            run.Cell.Info with
            {
                BestKnown = run.Problem.BestKnown,
            },
            new List<(string Finder, TracePoint Best)>()
        );
        Follow(long.MaxValue, (search, _, best) => bests.Add((search.FinderOfBest, best)));

        // Every change of hands, and enough of the rest to draw the curve.
        var stride = 1 + (bests.Count / 60);
        var kept = bests
            .Where((now, k) => now.Best.Violation == 0 && (k % stride == 0 || now.Finder != bests[k - 1].Finder))
            .Select(now => (now.Finder, now.Best.Evaluations, Measure: Standing.Measure(cell, now.Best.Value)))
            .ToList();
        var scale = Scale.Of(cell, kept.Select(now => now.Measure));
        var series = kept.GroupBy(now => now.Finder)
            .Select(finder => new PointSeries(
                finder.Key,
                [.. finder.Select(now => now.Evaluations)],
                [.. finder.Select(now => scale.Show(now.Measure))]
            ));
        return new(cell.Title, [.. series])
        {
            XTitle = "evaluations",
            YTitle = Wording.MeasureName(cell),
            LogY = scale.IsLogarithmic,
        };
    }

    private IEnumerable<ReportChart> Controls()
    {
        var notes = new List<(string Place, double Generation, double Value)>();
        Follow(output.Generations.Length > 0 ? LastGeneration : long.MaxValue, Look);
        return notes
            .GroupBy(note => note.Place)
            .Select(place =>
                OverGenerations(
                    Key.Algorithm,
                    new Curve(
                        place.Key,
                        [.. place.Select(note => note.Generation)],
                        [.. place.Select(note => note.Value)]
                    ),
                    place.Key
                )
            );

        void Look(Search search, RunContext context, TracePoint best) =>
            notes.AddRange(
                from control in search.Composer.Controls
                where
                    (output.Of.Length == 0 || output.Of.Contains(control.Key))
                    && !double.IsNaN(control.Value.LatestMean)
                select (control.Key, (double)context.Generation, control.Value.LatestMean)
            );
    }

    private static LineChart OverGenerations(string title, Curve curve, string what) =>
        new(title, [curve]) { XTitle = "generation", YTitle = what };
}
