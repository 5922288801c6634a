using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Analysis.Fronts;

/// <summary>States how fronts were measured. Without that, an indicator's figure means nothing.</summary>
internal static class FrontWording
{
    public static IEnumerable<string> Method(Comparison analysis)
    {
        if (analysis.WithFronts is [var first, ..])
        {
            yield return first.Cell.Indicator == FrontScores.Hypervolume
                ? "Fronts are compared by their hypervolume up to the point 1.1, with each objective scaled from 0 "
                    + "to 1 over the reference front."
                : "IGD+ is the mean distance from the reference front to what a run's front dominates, on the same "
                    + "scale.";
        }
    }

    public static IEnumerable<string> Caveats(Comparison analysis)
    {
        var problems = analysis.WithFronts.Where(problem => problem.Cell.Indicator == FrontScores.Hypervolume).ToList();
        if (Titles(problem => !analysis.Fronts.NormalisationOf(problem.Cell).IsOfTrueFront) is [_, ..] unknown)
        {
            yield return $"No true front is known for {List(unknown)}, so the reference front is the best of all runs "
                + $"here, and the figures move when a run is added.";
        }

        if (Titles(problem => problem.Cell.Objectives.Count > Indicators.MostExact) is [_, ..] many)
        {
            var share = Number(50 / Math.Sqrt(Indicators.Samples), "0.00");
            yield return $"On {List(many)} the hypervolume is estimated from "
                + $"{Count(Indicators.Samples, "random point")}, with a standard error of at most {share}% of the "
                + $"whole box.";
        }

        if (Titles(problem => problem.Samples.Any(sample => sample.Measures.Contains(0))) is [_, ..] far)
        {
            yield return $"On {List(far)} some fronts lie wholly beyond the point 1.1, and tie at a hypervolume of 0. "
                + $"IGD+ tells them apart.";
        }

        List<string> Titles(Func<ProblemSamples, bool> keep) =>
            [.. problems.Where(keep).Select(problem => problem.Title)];
    }

    public static ReportTable Scales(Comparison analysis)
    {
        string[] columns = ["Problem", "Reference front", "Ideal (0)", "Nadir (1)"];
        return new("Normalisation of the objectives", columns, [.. analysis.WithFronts.Select(Row)])
        {
            Prose = true,
            Note =
                "The ideal and the nadir are each objective's best and worst on the reference front. The "
                + "hypervolume is not divided by that of the whole box.",
        };

        ReportCell[] Row(ProblemSamples problem)
        {
            var scale = analysis.Fronts.NormalisationOf(problem.Cell);
            var source =
                $"{Count(scale.ReferenceFront.Count, "point")} of "
                + $"{(scale.IsOfTrueFront ? "the true front" : "the best of all runs")}";
            return [problem.Title, source, Point(scale.Ideal), Point(scale.Nadir)];
        }

        static string Point(IEnumerable<double> values) =>
            string.Join(", ", values.Select(value => Number(value, "G6")));
    }
}
