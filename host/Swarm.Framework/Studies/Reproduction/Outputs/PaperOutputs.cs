using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;
using Swarm.Hosting;
using Swarm.Results;
using Swarm.Studies.Reproduction.Verdicts;

namespace Swarm.Studies.Reproduction.Outputs;

/// <summary>Checks a paper's figures and tables before any run, and makes them after the last.</summary>
internal sealed class PaperOutputs
{
    private const int MostOwnRuns = 60;

    private readonly SwarmHost _host;
    private readonly PaperSection _paper;
    private readonly PrintedCells _printed;
    private readonly List<ExperimentPlan?> _plans = [];

    public PaperOutputs(
        SwarmHost host,
        PaperSection paper,
        Setting section,
        IReadOnlyList<CellKey> cells,
        Faults faults
    )
    {
        (_host, _paper) = (host, paper);
        _printed = faults.Try(section.Location, () => PrintedCells.Read(paper)) ?? new([]);
        foreach (var (output, node) in paper.Outputs.Zip(section["outputs"]?.AsList ?? []))
        {
            CheckKeys(output, node, faults);
            Selection.Check(output.Algorithms, node.Location, FilterOf(output, node.Location), cells, faults);
            _plans.Add(output is { MakesOwnRuns: true, Run: not null } ? PlanOf(output, faults) : null);
        }
    }

    /// <summary>
    /// Whether all of the study is run. A part of it goes without the outputs that make their own runs.
    /// </summary>
    public bool IsWhole { get; init; }

    /// <summary>The study's runs of each cell.</summary>
    public int Runs { get; init; }

    public IEnumerable<ReportSection> Make(Comparison analysis, Judgement judgement)
    {
        var made = _paper.Outputs.Select((output, k) => Make(output, _plans[k], analysis, judgement)).ToList();
        var lacking = _paper.Outputs.Where((_, k) => made[k] is null).Select(output => output.Name).ToList();
        yield return new("The paper's figures") { Charts = [.. made.OfType<ReportChart>()] };
        yield return new("The paper's tables") { Tables = [.. made.OfType<ReportTable>()] };
        if (lacking.Count > 0)
        {
            yield return new("Not made") { Sentences = [$"For want of their runs: {string.Join(", ", lacking)}."] };
        }
    }

    private static ProblemFilter FilterOf(PaperOutput output, SourceLocation location) =>
        new(output.Only, output.Dimension, location);

    private static void CheckKeys(PaperOutput output, Setting node, Faults faults)
    {
        var kind = output.Show.ToString().ToLowerInvariant();
        var choices = output.Show switch
        {
            Shown.Statistics => StatisticsTable.Choices,
            Shown.Places or Shown.Radar => ["mean", "best", "median"],
            Shown.Paths => ["steps"],
            Shown.Curves or Shown.Snapshots or Shown.Controls => output.Of,
            _ => [],
        };
        string[] idle =
        [
            .. output.MakesOwnRuns ? (string[])["algorithms", "only", "dimension"] : ["run"],
            .. output.Show is Shown.Snapshots or Shown.Paths or Shown.Controls ? (string[])[] : ["generations"],
        ];
        foreach (var key in idle.Where(key => node[key] is not null))
        {
            faults.Add(node[key]!.Location, $"'show: {kind}' takes no '{key}'.");
        }

        foreach (var unknown in output.Of.Except(choices))
        {
            var known = choices.Length > 0 ? $"It has {string.Join(", ", choices)}." : "It takes no 'of'.";
            faults.Add(node["of"]!.Location, $"'show: {kind}' has no '{unknown}'. {known}");
        }

        if (output is { MakesOwnRuns: true, Run: null })
        {
            faults.Add(node.Location, $"'show: {kind}' needs 'run', with the algorithms and problems to run.");
        }
    }

    private ExperimentPlan? PlanOf(PaperOutput output, Faults faults)
    {
        var location = output.Run!.Location;
        var plan = faults.Try(location, () => Planner.Plan(_host, output.Run, new Faults()));
        var fault =
            plan is null ? null
            : plan.Cells.Count > MostOwnRuns ? $"A figure takes at most {MostOwnRuns} pairs of algorithm and problem."
            : plan
                .Cells.Select(cell => Illustrations.Misfit(_host, output, cell))
                .FirstOrDefault(any => any is not null);
        if (fault is not null)
        {
            faults.Add(location, fault);
        }

        return plan;
    }

    /// <summary>A table or a figure, or null if none of its runs is there.</summary>
    private object? Make(PaperOutput output, ExperimentPlan? plan, Comparison analysis, Judgement judgement)
    {
        if (plan is not null)
        {
            return !IsWhole ? null
                : output.Show == Shown.Timing ? _printed.Beside(output, TimingTable.Of(_host, output, plan, Runs))
                : Illustrations.Of(_host, output, plan);
        }

        var algorithms = output.Algorithms.Length > 0 ? output.Algorithms : analysis.Algorithms;
        var selection = new Selection(analysis, algorithms, FilterOf(output, new SourceLocation("")));
        return selection.Problems.Count == 0
            ? null
            : output.Show switch
            {
                Shown.Statistics => new StatisticsTable(output, selection, judgement).Make(_paper.Test),
                Shown.Places => _printed.Beside(output, ResultTables.Places(output, selection)),
                Shown.Designs => ResultTables.Designs(output, selection, analysis.Results),
                _ => ResultFigures.Of(output, selection, analysis.Results),
            };
    }
}
