using Swarm.Analysis.Statistics;
using Swarm.Results;
using static Swarm.Experiments.Tests.Statistics.MadeResults;

namespace Swarm.Experiments.Tests.Statistics;

public class FrontTests
{
    // By hand, with both objectives over 10. a: 0.6², and distances 0.5, 0 and 0.5. b: 1.1·0.1 twice, less 0.1² that
    // they share, and distances 0, 0.5 and 0.
    [Fact]
    public void Runs_rank_by_hypervolume_and_by_IGD_plus_on_the_scale_of_the_true_front()
    {
        var made = new MadeResults()
            .AddRuns(FrontCell("a", "p"), FrontRun([5, 5]))
            .AddRuns(FrontCell("b", "p"), FrontRun([0, 10], [10, 0]));
        var analysis = Comparison.Of(made.Results);
        Assert.Equal([0.36, 0.21], analysis.Samples.Select(sample => sample.Summary.Mean), Close.Enough);
        Assert.Equal(
            [1 / 3.0, 0.5 / 3],
            analysis.ByIgdPlus.Samples.Select(sample => sample.Summary.Mean),
            Close.Enough
        );
        Assert.Equal(("a", "b"), (analysis.Ranking[0].Algorithm, analysis.ByIgdPlus.Ranking[0].Algorithm));
        Assert.Contains("a has a mean hypervolume of 0.36", Verdict.Of(analysis).Reasons[0], StringComparison.Ordinal);
        Assert.Empty(Verdict.Of(analysis).Caveats);

        var trace = analysis.Results.ReadRuns(analysis.Samples[1].Cell.Key)[0].Result!.Trace;
        Assert.Equal(
            [100, 0.11, 1000, 0.21],
            trace.SelectMany(point => new[] { point.Evaluations, point.Value }),
            Close.Enough
        );
    }

    // The best of all runs are (1, 10) and (3, 30), so b's (2, 10) is (0.5, 1), and its hypervolume 0.6·0.1.
    [Fact]
    public void Without_a_true_front_all_runs_share_the_scale_of_their_best_and_the_answer_says_so()
    {
        var made = new MadeResults()
            .AddRuns(Unknown("a"), FrontRun([1, 10]), FrontRun([3, 30]))
            .AddRuns(Unknown("b"), FrontRun([2, 10]), FrontRun([9, 0]));
        var analysis = Comparison.Of(made.Results);
        var scale = analysis.Fronts.NormalisationOf(analysis.Problems[0].Cell);
        Assert.Equal([1, 30, 3, 10], scale.Ideal.Concat(scale.Nadir));
        Assert.Equal([0.11, 0.11, 0.06, 0], analysis.Samples.SelectMany(sample => sample.Measures), Close.Enough);
        Assert.Collection(
            Verdict.Of(analysis).Caveats,
            caveat => Assert.StartsWith("No true front is known for p D=2", caveat, StringComparison.Ordinal),
            caveat => Assert.Contains("a hypervolume of 0", caveat, StringComparison.Ordinal)
        );

        static CellInfo Unknown(string algorithm) =>
            FrontCell(algorithm, "p") with
            {
                TrueFront = [],
                Objectives = [new("mass", false), new("profit", true)],
            };
    }

    [Fact]
    public void A_run_without_a_feasible_point_ranks_by_its_violation_under_both_indicators()
    {
        var made = new MadeResults()
            .AddRuns(FrontCell("broken", "p"), Run(double.NaN))
            .AddRuns(FrontCell("far", "p"), Run(0, violation: 2))
            .AddRuns(FrontCell("near", "p"), Run(0, violation: 1))
            .AddRuns(FrontCell("poor", "p"), FrontRun([99, 99]));
        var analysis = Comparison.Of(made.Results);
        Assert.Equal(["poor", "near", "far", "broken"], analysis.Ranking.Select(placing => placing.Algorithm));
        Assert.Equal(analysis.Ranking, analysis.ByIgdPlus.Ranking);
    }
}
