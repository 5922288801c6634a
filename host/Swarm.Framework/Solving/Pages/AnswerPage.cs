using Swarm.Analysis.Findings;
using Swarm.Analysis.Page;
using Swarm.Framework;
using Swarm.Solving.Answers;
using Swarm.Solving.Journals;
using Swarm.Solving.Searching;
using Swarm.Text;

namespace Swarm.Solving.Pages;

/// <summary>The offline page of an answer: what it says and shows, in order.</summary>
/// <param name="answer">The answer.</param>
/// <param name="survey">The evaluations around it.</param>
/// <param name="visited">Some of the search's own evaluations.</param>
/// <param name="fit">The data and the model, if it is a fit.</param>
internal sealed class AnswerPage(Answer answer, Survey survey, IReadOnlyList<JournalEntry> visited, DataFit? fit)
{
    private const string HowToAsk = "--slices N evaluates N points along each variable";

    private readonly FitPlot? _fit =
        fit is not null && answer.Result.Point.Count > 0 ? new(fit, [.. answer.Result.Point]) : null;

    private bool HasOneObjective => answer.Problem.Objectives.Count == 1;

    private bool HasLandscape => HasOneObjective && survey.Free.Length > 0;

    public void Write(string path)
    {
        ReportChart[] front = answer.Result.Front.Count > 0 ? [FrontPlots.Front(answer)] : [];
        ReportChart[] course =
            front.Length > 0 ? [FrontPlots.Growth(answer)]
            : HasOneObjective ? [.. Convergence.Charts(answer.Result)]
            : [];
        List<ReportChart> charts = [.. front, .. course];
        PageSection[] sections =
        [
            new("answer", "Answer", [.. InWords()]),
            new("fit", "Fit", [.. _fit?.Blocks ?? []]),
            new("front", "Front", [.. front.Select(Block.Of)]),
            new("convergence", "Convergence", [.. course.Select(Block.Of)]),
            new("contour", "Contour", HasLandscape && survey.IsPlane ? [Contour()] : []),
            new("slices", "Slices", HasLandscape ? [Slices()] : []),
        ];
        var facts =
            $"{Words.Count(answer.Problem.Dimension, "variable")} · "
            + $"{Words.Count(answer.Constraints.Count, "constraint")} · {answer.Algorithm} · seed {answer.Seed}";
        var page = new ReportPage(
            answer.Problem.Name,
            null,
            facts,
            JournalHeader.ThisVersion,
            Array.FindAll(sections, section => section.Blocks.Count > 0)
        );
        var data = PlotJson.Of(json =>
        {
            json.Objects("charts", charts, new ChartData(json).Write);
            if (HasLandscape)
            {
                json.Object("landscape", new LandscapeData(json, answer, survey, visited).Write);
            }

            if (_fit is not null)
            {
                json.Object("fit", () => _fit.Write(json));
            }
        });
        AtomicFile.Write(path, stream =>
            PageWriter.Write(stream, page, data, _fit?.Preview ?? charts.FirstOrDefault())
        );
    }

    private static Block TableOf(TextBlock block)
    {
        var width = block.Rows.Max(row => row.Count);
        var rows = block.Rows.Select(row => row.Concat(Enumerable.Repeat("", width - row.Count)).ToList()).ToList();
        return Block.Of(
            new ReportTable("", rows[0], [.. rows.Skip(1).Select(row => row.ConvertAll(text => new ReportCell(text)))])
            {
                Prose = true,
            }
        );
    }

    private IEnumerable<Block> InWords()
    {
        var text = AnswerText.Blocks(answer);
        return
        [
            Block.Lead(text[0].Sentences[0]),
            .. text[0].Sentences.Skip(1).Select(Block.Paragraph),
            .. answer.Notices.Concat(AnswerText.Warnings(answer)).Select(Block.Caveat),
            .. text.SelectMany(
                IEnumerable<Block> (block, k) =>
                    [
                        .. block.Sentences.Where(_ => k > 0).Select(Block.Paragraph),
                        .. block.Rows.Count > 0 ? [TableOf(block)] : Array.Empty<Block>(),
                    ]
            ),
        ];
    }

    private Block Contour()
    {
        var points =
            visited.Count < answer.Result.Evaluations
                ? $"{visited.Count} of the search's points"
                : "the search's points";
        var note = survey.Grid is null
            ? $"These are {points}; darker is better, and a cross is infeasible or failed. No evaluation was spent on "
                + $"contours: {HowToAsk}, and N × N for them."
            : "Lighter is better; the levels follow the values' ranks, so that a narrow valley shows. "
                + (answer.Problem.Inequalities > 0 ? "An inequality fails in the red part. " : "")
                + (answer.Problem.Equalities > 0 ? "An equality holds along its red line. " : "")
                + $"The dots are {points}, and a cross is infeasible or failed.";
        return Block.Plot("contour", "Where the search looked", note);
    }

    private Block Slices()
    {
        var shown = survey.Slices.Count > 0 ? survey.Slices.Count : Math.Min(survey.Free.Length, Survey.MostVariables);
        var part = shown < survey.Free.Length ? $" These are the first {shown} of {survey.Free.Length} variables." : "";
        var swaps = answer.Problem.Variables.Any(variable => variable.IsPermuted)
            ? " An item of a permutation swaps with the one that has its new value."
            : "";
        return survey.Slices.Count > 0
            ? Block.Plot(
                "slices",
                "Along each variable",
                $"One variable moves, and the others stay as in the answer. A gap is where evaluations "
                    + $"fail.{swaps}{part}"
            )
            : Block.Plot(
                "slices",
                "The search's points by variable",
                $"The other variables differ from point to point. No evaluation was spent on slices: {HowToAsk}.{part}"
            );
    }
}
