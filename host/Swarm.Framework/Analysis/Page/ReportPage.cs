using Swarm.Analysis.Findings;
using Swarm.Analysis.Fronts;
using Swarm.Analysis.Statistics;
using Swarm.Analysis.Tables;
using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Analysis.Page;

/// <summary>What the report says, in order, and free of markup.</summary>
internal sealed record ReportPage(
    string Name,
    string? Description,
    string Facts,
    string Version,
    IReadOnlyList<PageSection> Sections
)
{
    public static ReportPage Of(ReportContent content)
    {
        var (analysis, findings) = (content.Comparison, content.Findings);
        var results = analysis.Results;
        PageSection[] sections =
        [
            .. SectionsOf(findings),
            new("answer", "Answer", [.. Answer(Verdict.Of(analysis))]),
            new("ranking", "Ranking", [.. RankingSection.Blocks(analysis)]),
            new("sweeps", "Sweeps", [.. content.Sweeps.Select(Block.Of)]),
            new("results", "Results", analysis.Contenders.Count == 0 ? [] : [Block.Of(MeansTable.Of(analysis))]),
            new(
                "igd",
                "By IGD+",
                analysis.WithFronts.Count == 0 || analysis.Contenders.Count == 0 ? [] : [.. ByIgdPlus(analysis)]
            ),
            new("problems", "Problem by problem", [.. ResultSections.ProblemByProblem(content)]),
            new("profiles", "Profiles", [.. ResultSections.Profiles(analysis)]),
            new("gaps", "Failed and missing runs", [.. RecordSections.Gaps(analysis)]),
            new("repeat", "How to repeat it", [.. RecordSections.Repeat(analysis)]),
        ];
        var planned = results.Cells.Select(results.PlannedRuns).DefaultIfEmpty(results.Runs).ToList();
        var runs = (planned.Min() < planned.Max() ? $"{planned.Min()} to " : "") + Count(planned.Max(), "run");
        var facts =
            $"{Count(analysis.Algorithms.Count, "algorithm")} · {Count(analysis.Problems.Count, "problem")} · "
            + $"{runs} of each · seed {results.Seed}";
        return new(
            results.Name,
            results.Description,
            facts,
            results.SwarmVersion,
            Array.FindAll(sections, section => section.Blocks.Count > 0)
        );
    }

    public static IEnumerable<PageSection> SectionsOf(IEnumerable<ReportSection> findings) =>
        findings.Select((section, k) => new PageSection($"findings-{k + 1}", section.Title, [.. Findings(section)]));

    private static IEnumerable<Block> Answer(Verdict verdict) =>
        [
            Block.Lead(verdict.Headline),
            Block.Paragraph(string.Join(' ', verdict.Reasons)),
            .. verdict.Caveats.Select(Block.Caveat),
        ];

    private static IEnumerable<Block> ByIgdPlus(Comparison analysis)
    {
        var other = analysis.ByIgdPlus.Marked;
        var verdict = Verdict.Of(other);
        yield return Block.Paragraph(string.Join(' ', [verdict.Headline, .. verdict.Reasons]));
        if (other.Ranking.Count > 0)
        {
            yield return Block.Of(RankingTable.Of(other));
        }

        yield return Block.Of(MeansTable.Of(other));
        yield return Block.Of(FrontWording.Scales(analysis));
    }

    private static IEnumerable<Block> Findings(ReportSection section) =>
        [
            .. section.Sentences.Select((sentence, k) => k == 0 ? Block.Lead(sentence) : Block.Paragraph(sentence)),
            .. section.Charts.Select(Block.Of),
            .. section.Tables.Select(Block.Of),
        ];
}
