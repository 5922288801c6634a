using Swarm.Analysis.Findings;
using Swarm.Analysis.Fronts;
using Swarm.Analysis.Statistics;
using Swarm.Solving.Searching;

namespace Swarm.Solving.Pages;

/// <summary>The front of an answer with several objectives, and how its hypervolume grew.</summary>
internal static class FrontPlots
{
    public static ReportChart Front(Answer answer)
    {
        var variables = answer.Problem.Variables.Take(FrontCharts.MostVariables).ToList();
        var points = answer.Result.Front.Select(point => new ChartPoint(
            point.Values,
            [.. variables.Zip(point.Point, (variable, x) => variable.Labels?[(int)x - 1] ?? Wording.Number(x, "G7"))]
        ));
        return new FrontChart(
            "The trade-offs",
            FrontCharts.Names(answer.Problem.Objectives),
            [.. variables.Select(variable => variable.Name)],
            [new ChartFront(answer.Algorithm, [.. points])]
        )
        {
            Note = "No point is better than another in every objective. Pick one to see its variables.",
        };
    }

    public static ReportChart Growth(Answer answer)
    {
        var (goals, result) = (answer.Problem.Objectives, answer.Result);
        var scale = Normalisation.Of(goals, [], [result.Front.Select(point => point.Values)]);
        var fronts = FrontScores
            .Earlier(result, goals.Count)
            .Append((result.Evaluations, Points: result.Front.Select(point => point.Values)));
        var steps = fronts.Select(front => (front.Evaluations, FrontScores.RoughVolume(scale, front.Points)));
        return Convergence.Stairs("Hypervolume over time", FrontScores.Hypervolume, [.. steps], result.Evaluations) with
        {
            Note = "Up to the point 1.1, with each objective scaled from 0 to 1 over the final front.",
            LogY = false,
        };
    }
}
